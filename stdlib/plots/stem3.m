function out = stem3(varargin)
% Draw values as stems that rise from a plane.
%
% stem3(Z)
% stem3(X, Y, Z)
% stem3(..., 'filled', spec, name, value)
% h = stem3(...)
%
% Example:
%     stem3(magic(4), 'filled')
[ax, args] = take_axes(varargin);
[X, Y, Z, args] = take_grid(args);
h = draw_stems(3, [{ax, X(:), Y(:), Z(:)}, args]);
grid(ax, 'on');
if nargout > 0
    out = h;
end
end
