function [C, h] = contourf(varargin)
% Fill the bands between contour lines.
%
% contourf(...)             as for contour
% [C, h] = contourf(...)
%
% Example:
%     contourf(peaks(40))
h = draw_contours(varargin, {'Fill', 'on', 'LineColor', 'k'});
if nargout > 0
    C = get(h, 'ContourMatrix');
end
end
