function [cover, shade] = coin(sides, centre, radius, has_head)
% A coin at a random angle, embossed with a head or a hall: its cover, and its shading about 1.
[x, y] = meshgrid((1:sides(2)) - centre(1), (1:sides(1)) - centre(2));
place = (x + 1i * y) * exp(2i * pi * rand) / radius;
[u, v, reach] = deal(real(place), imag(place), abs(place));
lump = @(cu, cv, ru, rv) sqrt(max(1 - ((u - cu) / ru) .^ 2 - ((v - cv) / rv) .^ 2, 0));
if has_head
    motif = max(cat(3, lump(0, -0.14, 0.36, 0.42), 0.7 * lump(0.08, 0.3, 0.2, 0.3), 0.8 * lump(0.04, 0.52, 0.4, 0.13), ...
        0.6 * lump(-0.36, -0.05, 0.1, 0.1), 0.7 * lump(-0.2, 0.16, 0.14, 0.13)), [], 3);
    motif = motif + 0.2 * lump(0.12, -0.24, 0.3, 0.32) .* (1 + sin(30 * (u + v .^ 2))) - 0.3 * lump(-0.2, -0.16, 0.07, 0.05);
else
    motif = 0.6 * (abs(u) < 0.52 & abs(v - 0.06) < 0.2) .* (0.6 + 0.4 * cos(36 * u)) + 0.7 * (abs(u) < 0.6 & abs(v - 0.3) < 0.05) ...
        + 0.7 * (v < -0.14 & v > 0.5 * abs(u) - 0.45);
end
legend = (abs(reach - 0.76) < 0.07) .* (sin(26 * angle(place)) + 0.6 * mottle(sides, 0.8) > 0.1) .* (abs(sin(angle(place))) > 0.3);
relief = radius * (0.075 * motif + 0.03 * legend + 0.05 * ramp(reach, 0.87, 0.93) - 0.06 * ramp(reach, 0.96, 1.04));
[diffuse, gleam] = lit(soften(relief, 0.6), [-0.5 -0.6 0.8]);
shade = 0.42 + 0.72 * diffuse + 0.2 * gleam + 0.08 * motif + 0.02 * mottle(sides, [0.6 3]) - 0.04 * (x + y) / radius;
cover = oval(sides, centre, [radius radius]);
end
