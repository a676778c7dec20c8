function J = imhmin(I, h, varargin)
% Raise every valley by h, which fills those that are shallower.
%
% J = imhmin(I, h)
% J = imhmin(I, h, conn)
%
% Example:
%     J = imhmin([9 2 9 7 9], 3)
J = upside_down(imhmax(upside_down(I), h, varargin{:}));
end
