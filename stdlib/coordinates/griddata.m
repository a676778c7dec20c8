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
        vq = values(nearest_points(points, queries));
        vq(any(isnan(queries), 2)) = NaN;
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

function closest = nearest_points(points, queries)
count = size(points, 1);
sample = 1:count;
if count > 200 && rank(points - points(1, :)) == 2
    sample = round(linspace(1, count, 200));
end
closest = by_distance(points(sample, :), queries, @(distances) sample(least_column(distances)));
if numel(sample) == count
    return
end
% From the nearest of a sample, steps to nearer Delaunay neighbours end at the nearest of all.
triangles = delaunay(points(:, 1), points(:, 2));
edges = unique([repmat(triangles(:), 3, 1), reshape(triangles(:, [1 2 3 2 3 1 3 1 2]), [], 1)], 'rows');
degrees = accumarray(edges(:, 1), 1, [count, 1]);
starts = cumsum(degrees) - degrees;
distance = @(from, to) sum((queries(from, :) - points(to, :)) .^ 2, 2);
moving = (1:numel(closest))';
while ~isempty(moving)
    here = closest(moving);
    for k = 1:max(degrees(here))
        has = degrees(here) >= k;
        [query, neighbour] = deal(moving(has), edges(starts(here(has)) + k, 2));
        is_nearer = distance(query, neighbour) < distance(query, closest(query));
        closest(query(is_nearer)) = neighbour(is_nearer);
    end
    moving = moving(closest(moving) ~= here);
end
end

function column = least_column(distances)
[~, column] = min(distances, [], 2);
end
