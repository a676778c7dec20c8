function [owner, weights] = enclosing_triangles(points, triangles, queries)
% The triangle that holds each query, or 0, and the query's barycentric weights in it.
count = size(queries, 1);
[owner, weights] = deal(zeros(count, 1), zeros(count, 3));
% The queries are sorted into square cells, and a triangle tests only the cells under it.
side = ceil(sqrt(size(triangles, 1) / 2));
[low, high] = bounds(points, 1);
cell_of = @(p) min(max(ceil((p - low) ./ (high - low) * side), 1), side);
places = cell_of(queries) * [1; side] - side;
[~, order] = sort(places);
members = mat2cell(order, accumarray(places, 1, [side ^ 2, 1]));
members = reshape(members, side, side);
for k = 1:size(triangles, 1)
    corners = points(triangles(k, :), :);
    span = cell_of([min(corners); max(corners)]);
    near = vertcat(members{span(1):span(2), span(3):span(4)});
    edges = corners(2:3, :) - corners(1, :);
    inverse = [edges(4), -edges(3); -edges(2), edges(1)] / (edges(1) * edges(4) - edges(2) * edges(3));
    found = (queries(near, :) - corners(1, :)) * inverse;
    found = [1 - sum(found, 2), found];
    inside = all(found >= -1e-12, 2);
    owner(near(inside)) = k;
    weights(near(inside), :) = found(inside, :);
end
end
