function sample_football(folder)
% A pebbled leather ball with white laces, on blue cloth.
sides = [256 320];
light = [-0.4 -0.6 0.75];
[x, y] = meshgrid((1:sides(2)) - 160, (1:sides(1)) - 128);
[u, v] = deal(x * cosd(24) - y * sind(24), y * cosd(24) + x * sind(24));
girth = 70 * max(1 - (u / 122) .^ 2, 0) .^ 0.72;
cover = ramp(girth - abs(v), 0, 1.5);
around = asin(min(max(v ./ (girth + eps), -1), 1));
seams = exp(-((around + 0.4) .* girth) .^ 2 / 2.5) + exp(-((around - 0.95) .* girth) .^ 2 / 4);
laces = max(ramp(abs(mod(u + 48, 12) - 6), 2.8, 1.6) .* ramp(abs(around + 0.4), 0.2, 0.17), ...
    ramp(abs(abs(around + 0.4) - 0.035), 0.035, 0.02)) .* ramp(abs(u), 47, 45);
height = sqrt(max(girth .^ 2 - v .^ 2, 0)) - 2 * seams + 1.8 * laces + 0.17 * mottle(sides, 0.7) .* (1 - laces);
[shade, gleam] = lit(height, light);
leather = rgb(0.62, 0.27, 0.15) .* (1 + 0.04 * mottle(sides, [3 12]) - 0.6 * seams);
ball = over(leather, rgb(0.95, 0.92, 0.84), laces) .* (0.2 + 0.88 * shade) + 0.2 * gleam;
picture = shadowed(rgb(0.17, 0.3, 0.52) .* drapery(sides, light), cover, [10 16], 8, 0.8);
imwrite(exposed(over(picture, ball, cover), 0.45, 1), fullfile(folder, 'football.jpg'), 'Quality', 92);
end
