function out = triplot(T, x, y, varargin)
% Draw the edges of triangles in the plane.
%
% triplot(T, x, y)                       each row of T names three points
% triplot(T, x, y, spec, name, value)    as for plot
% h = triplot(...)
%
% Example:
%     [x, y] = deal(rand(12, 1), rand(12, 1));
%     triplot(delaunay(x, y), x, y)
narginchk(3, Inf);
validateattributes(T, {'numeric'}, {'2d', 'ncols', 3, 'integer', 'positive', '<=', min(numel(x), numel(y))}, '', 'T');
edges = unique(sort([T(:, [1 2]); T(:, [2 3]); T(:, [3 1])], 2), 'rows')';
broken = @(values) reshape([reshape(double(values(edges)), size(edges)); NaN(1, size(edges, 2))], [], 1);
if isempty(varargin)
    varargin = {'b'};
end
h = plot(broken(x), broken(y), varargin{:});
if nargout > 0
    out = h;
end
end
