function parts = ball_lines(radius, height, count)
% Lines with arched heights that dilate to nearly an ellipsoid: Adams, "Radial decomposition of discs
% and spheres", 1993. The arch is given along a parameter, and read off by interpolation.
turn = linspace(0, pi, 100)';
along = turn - pi / 2 - sin(turn) .* cos(turn);
parts = cell(count, 2);
for k = 1:count
    angle = pi * (k - 1) / count;
    offsets = line_offsets(round(pi * radius / (2 * count) * [sin(angle), cos(angle)]));
    [members, places] = offset_members(offsets);
    heights = zeros(size(members));
    heights(places) = height / count * interp1(along, sin(turn).^2, vecnorm(offsets, 2, 2) * count / radius, 'linear', 0);
    parts(k, :) = {members, heights};
end
end
