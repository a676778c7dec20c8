function [C, h] = contour3(varargin)
% Draw contour lines in space, each at its own height.
%
% contour3(...)             as for contour
% [C, h] = contour3(...)
%
% Example:
%     contour3(peaks(40), 20)
[h, ax] = draw_contours(varargin, {'ZLocation', 'level'});
show_in_space(ax, 'Box', 'off', 'Layer', 'bottom');
if nargout > 0
    C = get(h, 'ContourMatrix');
end
end
