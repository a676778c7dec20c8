function [corners, filled] = voxel_hull(V)
% The convex hull of the middles of the voxels' faces: its corners as subscripts, and the voxels inside it.
[corners, filled] = deal(zeros(0, 3), V);
if ~any(V(:))
    return
end
% Only a voxel that ends its line along every axis can be a corner.
is_end = V;
for axis = 1:3
    counts = cumsum(V, axis);
    is_end = is_end & (counts == 1 | counts == sum(V, axis));
end
[i, j, k] = ind2sub(size(V), find(is_end(:)));
% These halves keep all the arithmetic exact. The first six points are an octahedron to start from.
points = kron([i, j, k], ones(6, 1)) + repmat([eye(3); -eye(3)] / 2, numel(i), 1);
faces = [1 2 3; 2 4 3; 4 5 3; 5 1 3; 2 1 6; 4 2 6; 5 4 6; 1 5 6];
planes = face_planes(points, faces);
settled = 0;
while settled < size(faces, 1)
    [height, apex] = max(points * planes(settled + 1, 1:3)' - planes(settled + 1, 4));
    if height <= 0
        settled = settled + 1;
        continue
    end
    % The faces that the farthest point sees give way to a cone from their rim.
    is_seen = planes(:, 1:3) * points(apex, :)' > planes(:, 4);
    edges = [faces(is_seen, [1 2]); faces(is_seen, [2 3]); faces(is_seen, [3 1])];
    cone = edges(~ismember(edges, edges(:, [2 1]), 'rows'), :);
    cone(:, 3) = apex;
    faces = [faces(~is_seen, :); cone];
    planes = [planes(~is_seen, :); face_planes(points, cone)];
end
corners = points(unique(faces(:)), :);

% Each plane bounds every column from above or from below, or else cuts whole columns off.
[top, bottom] = deal(-Inf(1, size(V, 2), size(V, 3)), Inf(1, size(V, 2), size(V, 3)));
for plane = planes'
    room = plane(4) - plane(2) * (1:size(V, 2)) - plane(3) * reshape(1:size(V, 3), 1, 1, []);
    if plane(1) > 0
        bottom = min(bottom, room / plane(1));
    elseif plane(1) < 0
        top = max(top, room / plane(1));
    else
        top(room < 0) = Inf;
    end
end
filled = (1:size(V, 1))' >= top & (1:size(V, 1))' <= bottom;
end

function planes = face_planes(points, faces)
% For each face, its outward normal and that normal's product with any of its points.
first = points(faces(:, 1), :);
normals = cross(points(faces(:, 2), :) - first, points(faces(:, 3), :) - first, 2);
planes = [normals, sum(normals .* first, 2)];
end
