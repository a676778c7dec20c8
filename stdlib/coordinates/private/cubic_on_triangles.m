function result = cubic_on_triangles(points, values, triangles, owner, weights)
% A cubic Bézier patch on each triangle, which meets the values and estimated gradients at its corners.
corner = @(k) triangles(:, k);
[first, second] = deal(points(corner(2), :) - points(corner(1), :), points(corner(3), :) - points(corner(1), :));
[rise1, rise2] = deal(values(corner(2)) - values(corner(1)), values(corner(3)) - values(corner(1)));
areas = first(:, 1) .* second(:, 2) - first(:, 2) .* second(:, 1);
slopes = sign(areas) .* [rise1 .* second(:, 2) - rise2 .* first(:, 2), rise2 .* first(:, 1) - rise1 .* second(:, 1)];
% The gradient at a point is the mean of its triangles' gradients, weighted by area.
at_points = @(x) accumarray(triangles(:), repmat(x, 3, 1), size(values));
gradients = [at_points(slopes(:, 1)), at_points(slopes(:, 2))] ./ at_points(abs(areas));
[result, centre] = deal(0);
for i = 1:3
    from = triangles(owner, i);
    result = result + values(from) .* weights(:, i) .^ 3;
    centre = centre - values(from) / 6;
    for j = setdiff(1:3, i)
        control = values(from) + sum(gradients(from, :) .* (points(triangles(owner, j), :) - points(from, :)), 2) / 3;
        result = result + 3 * control .* weights(:, i) .^ 2 .* weights(:, j);
        centre = centre + control / 4;
    end
end
result = result + 6 * centre .* prod(weights, 2);
end
