function M = world_matrix(R)
% The matrix that takes rows of pixel coordinates, x first, to the world.
[limits, counts] = reference_axes(R);
pitch = diff(limits, 1, 2) ./ counts;
M = [diag(pitch), 0 * pitch; (limits(:, 1) - pitch / 2)', 1];
end
