function BW = imextendedmin(I, h, varargin)
% Mark the floors of the valleys that are deeper than h.
%
% BW = imextendedmin(I, h)
% BW = imextendedmin(I, h, conn)
%
% Example:
%     BW = imextendedmin([9 3 2 9 7 9], 3)
BW = imregionalmin(imhmin(I, h, varargin{:}), varargin{:});
end
