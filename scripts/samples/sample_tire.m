function sample_tire(folder)
% A wheel in its arch: a bright hub, and a tread that hides in the shadows.
sides = [205 232];
light = [-0.5 -0.6 0.65];
[x, y] = meshgrid(1:sides(2), 1:sides(1));
[reach, turn] = deal(hypot(x - 118, y - 108), atan2(y - 108, x - 118));
picture = 0.025 + 0.03 * lit(2 * mottle(sides, 4), light);
picture = over(picture, (0.27 + 0.05 * mottle(sides, [0.6 1.5])) .* (0.25 + 0.75 * ramp(abs(x - 126), 50, 125)), ramp(y, 180, 186));
paint = 0.12 + 0.5 * lit(7 * ramp(reach, 108, 124), light) .^ 2 + 0.15 * exp(-(y - 22) .^ 2 / 60);
picture = over(picture, paint, ramp(reach, 109, 111) .* ramp(y, 132, 129));

tread = ramp(reach, 83, 85) .* (sin(44 * turn + 0.35 * reach) > -0.4);
letters = (abs(reach - 70) < 3.5) .* (sin(48 * turn) + 0.7 * mottle(sides, 0.8) > 0) .* (abs(sin(turn + 0.4)) > 0.65);
rubber = 13 * sqrt(max(1 - ((reach - 72) / 24) .^ 2, 0)) + 1.6 * tread + letters + 0.4 * sin(1.2 * reach) .* (reach < 64);
[shade, gleam] = lit(soften(rubber, 0.6), light);
picture = over(picture, (0.02 + 0.13 * shade .^ 2 + 0.07 * gleam) .* (0.5 + 0.5 * ramp(y, 10, 80)), ramp(reach, 95, 94));

vents = ramp(cos(7 * turn), 0, 0.25) .* ramp(abs(reach - 35), 10, 8);
bolts = ramp(hypot(reach - 17, 17 * (mod(turn, 2 * pi / 5) - pi / 5)), 3.4, 2.2);
metal = 4 * exp(-(reach - 50) .^ 2 / 8) + 9 * exp(-reach .^ 2 / 700) + 3 * ramp(reach, 10, 7) - 4 * vents + 2.5 * bolts;
[shade, gleam] = lit(soften(metal, 0.7), light);
wheel = over(0.12 + 0.68 * shade + 0.45 * gleam + 0.015 * mottle(sides, [0.7 3]), 0.04 + 0.015 * sin(2 * reach), vents);
imwrite(exposed(over(picture, wheel, ramp(reach, 54, 53)), 0.5, 1.2), fullfile(folder, 'tire.tif'));
end
