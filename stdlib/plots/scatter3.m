function out = scatter3(varargin)
% Draw a marker at each point in space.
%
% scatter3(x, y, z, ...)    the rest as for scatter
% h = scatter3(...)
%
% Example:
%     scatter3(rand(30, 1), rand(30, 1), rand(30, 1), 'filled')
h = draw_scatter(3, varargin);
if nargout > 0
    out = h;
end
end
