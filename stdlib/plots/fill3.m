function out = fill3(varargin)
% Draw filled polygons in space.
%
% fill3(X, Y, Z, C, ...)    as for fill
% h = fill3(...)
%
% Example:
%     fill3([0 2 1], [0 0 2], [0 1 2], 'y')
h = draw_polygons(3, varargin);
if nargout > 0
    out = h;
end
end
