function out = scatter(varargin)
% Draw a marker at each point.
%
% scatter(x, y)
% scatter(x, y, sizes)             areas in square points; [] is 36
% scatter(x, y, sizes, colours)    a name, RGB rows, or values for the colormap
% scatter(..., 'filled', marker, name, value)
% h = scatter(...)
%
% Example:
%     scatter(rand(30, 1), rand(30, 1), 50, rand(30, 1), 'filled')
h = draw_scatter(2, varargin);
if nargout > 0
    out = h;
end
end
