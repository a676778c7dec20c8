function [xq, yq, vq] = griddata(x, y, v, xq, yq, method)
% Interpolate values at scattered points of the plane.
%
% vq = griddata(x, y, v, xq, yq)          a row xq and a column yq span a grid
% vq = griddata(..., method)              'linear', 'cubic', 'nearest' or 'v4'
% [Xq, Yq, vq] = griddata(...)
%
% 'linear' and 'cubic' work on the Delaunay triangles and give NaN outside them. 'v4' is
% Sandwell's biharmonic spline (1987). Values at a repeated point are averaged.
%
% Example:
%     v = griddata([0 1 0 1], [0 0 1 1], [0 1 2 3], 0.25, 0.5)
if nargin < 6
    method = 'linear';
end
method = validatestring(method, {'linear', 'cubic', 'nearest', 'v4'}, '', 'The method');
if isvector(x) && isvector(y) && ~isvector(v)
    [x, y] = meshgrid(x, y);
end
if numel(x) ~= numel(v) || numel(y) ~= numel(v)
    error('MATLAB:griddata:InputSizeMismatch', 'x, y and v must have the same number of elements.');
end
if isvector(xq) && isvector(yq) && ~isequal(size(xq), size(yq))
    [xq, yq] = meshgrid(xq, yq);
elseif ~isequal(size(xq), size(yq))
    error('MATLAB:griddata:XiYiSizeMismatch', 'xq is %s, but yq is %s.', size_text(xq), size_text(yq));
end
[points, ~, group] = unique(double([x(:), y(:)]), 'rows');
values = accumarray(group(:), double(v(:))) ./ accumarray(group(:), 1);
queries = double([xq(:), yq(:)]);
switch method
    case 'nearest'
        vq = by_distance(points, queries, @(distances) nearest(distances, values));
    case 'v4'
        green = @(r) r .^ 2 .* (log(r + (r == 0)) - 1);
        weights = green(distances_between(points, points)) \ values;
        vq = by_distance(points, queries, @(distances) green(distances) * weights);
    otherwise
        triangles = delaunay(points(:, 1), points(:, 2));
        [owner, weights] = enclosing_triangles(points, triangles, queries);
        inside = owner > 0;
        vq = NaN(size(owner));
        if strcmp(method, 'linear')
            vq(inside) = sum(weights(inside, :) .* reshape(values(triangles(owner(inside), :)), [], 3), 2);
        else
            vq(inside) = cubic_on_triangles(points, values, triangles, owner(inside), weights(inside, :));
        end
end
vq = reshape(vq, size(xq));
if nargout < 2
    xq = vq;
end
end

function distances = distances_between(a, b)
distances = sqrt((a(:, 1) - b(:, 1)') .^ 2 + (a(:, 2) - b(:, 2)') .^ 2);
end

function result = by_distance(points, queries, evaluate)
% In batches, so that the matrix of distances stays small.
result = zeros(size(queries, 1), 1);
batch = ceil(2 ^ 18 / size(points, 1));
for first = 1:batch:numel(result)
    rows = first:min(first + batch - 1, numel(result));
    result(rows) = evaluate(distances_between(queries(rows, :), points));
end
end

function result = nearest(distances, values)
[least, closest] = min(distances, [], 2);
result = values(closest);
result(isnan(least)) = NaN;
end
