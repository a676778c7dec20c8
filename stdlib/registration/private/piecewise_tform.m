function [T, is_bad] = piecewise_tform(moving, fixed)
% An affine map on each Delaunay triangle of the fixed points; Goshtasby, Pattern Recognition 19, 1986.
% The corner of a triangle that would fold over is left out, and marked as bad.
[moving, fixed] = point_pairs(moving, fixed, 4);
is_bad = false(size(fixed, 1), 1);
for attempt = 1:2
    kept = find(~is_bad);
    triangles = reshape(kept(delaunay(fixed(kept, 1), fixed(kept, 2))), [], 3);
    turns = sign(areas(fixed, triangles) .* areas(moving, triangles));
    folded = triangles(turns ~= mode(turns), :);
    if isempty(folded) && ~isempty(triangles)
        T = maketform('custom', 2, 2, @(U, T) across(U, T.tdata.Triangles, T.tdata.Moving, T.tdata.Fixed), ...
            @(X, T) across(X, T.tdata.Triangles, T.tdata.Fixed, T.tdata.Moving), ...
            struct('Triangles', triangles, 'Moving', moving, 'Fixed', fixed));
        return
    end
    for corners = folded'
        % The widest angle, which faces the longest side, is at the corner that crossed over.
        [~, widest] = max(vecnorm(fixed(corners([2 3 1]), :) - fixed(corners([3 1 2]), :), 2, 2));
        is_bad(corners(widest)) = true;
    end
    if nnz(~is_bad) < 4
        break
    end
end
error('images:cp2tform:foldoverTriangles', 'The points lie on one line, or their triangles fold over; choose them again.');
end

function A = areas(points, triangles)
[x, y] = deal(reshape(points(triangles, 1), [], 3), reshape(points(triangles, 2), [], 3));
A = (x(:, 2) - x(:, 1)) .* (y(:, 3) - y(:, 1)) - (x(:, 3) - x(:, 1)) .* (y(:, 2) - y(:, 1));
end

function mapped = across(points, triangles, from, to)
% A point outside every triangle follows the one that it is least far outside.
mapped = NaN(size(points));
depth = -Inf(size(points, 1), 1);
points(:, 3) = 1;
for corners = triangles'
    barycentric = inv([from(corners, :), ones(3, 1)]);
    weights = points * barycentric;
    least = min(weights ./ vecnorm(barycentric(1:2, :)), [], 2);
    is_deeper = least > depth;
    depth(is_deeper) = least(is_deeper);
    mapped(is_deeper, :) = weights(is_deeper, :) * to(corners, :);
end
end
