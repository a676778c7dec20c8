function sample_saturn(folder)
% A banded planet and its rings, each with the other's shadow on it. Lengths are in planet radii.
sides = [1500 1200];
[x, y] = meshgrid(((1:sides(2)) - 600) / 320, ((1:sides(1)) - 750) / 320);
[u, v] = deal(x * cosd(56) - y * sind(56), y * cosd(56) + x * sind(56));
pole = [0, -cosd(23), sind(23)];
sun = [-0.55 -0.25 0.8] / norm([-0.55 -0.25 0.8]);
[grooves, bands] = deal(mottle([1 1200], [1 3 10]), mottle([1 400], [1.5 4 9]));
lookup = @(table, share) table(1 + round(min(max(share, 0), 1) * (numel(table) - 1)));
opacity = @(r) (0.3 * ramp(r, 1.23, 1.25) + 0.62 * ramp(r, 1.5, 1.56) - 0.84 * ramp(r, 1.94, 1.955) + 0.6 * ramp(r, 2.01, 2.03) ...
    - 0.5 * exp(-(r - 2.21) .^ 2 / 3e-5)) .* ramp(r, 2.275, 2.265) .* (0.92 + 0.06 * lookup(grooves, (r - 1.2) / 1.1));

reach = hypot(u, v / 0.92);
depth = sqrt(max(1 - reach .^ 2, 0));
latitude = v * pole(2) + depth * pole(3);
to_rings = -latitude / (sun * pole');
ring_shade = (to_rings > 0) .* opacity(sqrt((u + to_rings * sun(1)) .^ 2 + (v + to_rings * sun(2)) .^ 2 + (depth + to_rings * sun(3)) .^ 2));
clouds = over(rgb(0.93, 0.81, 0.58), rgb(0.62, 0.6, 0.52), ramp(abs(latitude), 0.45, 1)) ...
    .* (1 + 0.04 * interp1(linspace(-1.1, 1.1, 400), bands, min(max(latitude, -1), 1)) .* rgb(0.7, 1, 1.5));
globe = ramp(reach, 1.002, 0.995);
picture = globe .* clouds .* max(u * sun(1) + v * sun(2) + depth * sun(3), 0) .^ 0.75 .* (1 - 0.85 * ring_shade);

ring_depth = -v * pole(2) / pole(3);
r = sqrt(u .^ 2 + v .^ 2 + ring_depth .^ 2);
sunward = u * sun(1) + v * sun(2) + ring_depth * sun(3);
in_shadow = (sunward < 0) .* ramp(r .^ 2 - sunward .^ 2, 1, 0.94);
ice = over(rgb(0.9, 0.8, 0.64), rgb(0.76, 0.73, 0.68), ramp(r, 1.8, 2.1)) .* (1 - 0.96 * in_shadow);
picture = over(picture, ice, opacity(r) .* (1 - globe .* (ring_depth < depth)));
for moon = [170 260 4; 1010 1230 3; 930 1340 2]'
    picture = over(picture, rgb(0.8, 0.78, 0.72), oval(sides, moon(1:2), moon([3 3])));
end
imwrite(exposed(picture, 0.8, 0), fullfile(folder, 'saturn.png'));
end
