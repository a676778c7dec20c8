function parts = disk_lines(radius, count)
% Periodic lines that dilate to nearly a disk: Adams, "Radial decomposition of discs and spheres", 1993.
switch count
    case 4, steps = [1 0; 1 1; 0 1; -1 1];
    case 6, steps = [1 0; 1 2; 2 1; 0 1; -1 2; -2 1];
    case 8, steps = [1 0; 2 1; 1 1; 1 2; 0 1; -1 2; -1 1; -2 1];
end
repeats = floor(2 * radius * tan(pi / (4 * count)) ./ sqrt(sum(steps.^2, 2)));
parts = cell(count, 2);
for k = 1:count
    parts{k, 1} = offset_members((-repeats(k):repeats(k))' * steps(k, :));
end
% Rounding down leaves the sum small, and a square makes up all but one pixel of that.
shortfall = radius - 1 - repeats' * abs(steps(:, 2));
if shortfall > 0
    parts(end + 1:end + 2, 1) = {true(1, 2 * shortfall + 1); true(2 * shortfall + 1, 1)};
end
end
