function out = surfc(varargin)
% Draw a surface with its contour lines on the floor.
%
% surfc(...)        as for surf
% h = surfc(...)    the surface and the contours
%
% Example:
%     surfc(peaks(30))
h = with_contours(surf(varargin{:}));
if nargout > 0
    out = h;
end
end
