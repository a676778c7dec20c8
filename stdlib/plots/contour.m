function [C, h] = contour(varargin)
% Draw the lines along which a matrix has certain values.
%
% contour(Z)
% contour(X, Y, Z)
% contour(..., levels)              a count, or the values; [v v] for one
% contour(..., spec, name, value)   such as 'LineWidth' and 'ShowText'
% [C, h] = contour(...)             C is as for contourc
%
% Example:
%     contour(peaks(40), 12)
h = draw_contours(varargin, {});
if nargout > 0
    C = get(h, 'ContourMatrix');
end
end
