function out = fill(varargin)
% Draw filled polygons.
%
% fill(X, Y, C)                    as for patch, but as a new plot
% fill(X1, Y1, C1, X2, Y2, C2, ...)
% fill(..., name, value)
% h = fill(...)
%
% Example:
%     fill([0 2 1], [0 0 2], 'y')
h = draw_polygons(2, varargin);
if nargout > 0
    out = h;
end
end
