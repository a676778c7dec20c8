function sample_m83(folder)
% A barred spiral galaxy seen face on; indexed.
sides = [400 378];
[x, y] = meshgrid((1:sides(2)) - 189, (1:sides(1)) - 200);
[reach, turn] = deal(hypot(x, y / 0.92), atan2(y, x));
phase = 2 * (turn - 2.7 * log(max(reach, 32) / 32)) + 0.3 * mottle(sides, [5 16]);
disc = exp(-reach / 85) .* ramp(reach, 190, 110);
arms = (0.5 + 0.5 * cos(phase - 1)) .^ 2 .* ramp(reach, 15, 45);
dust = (0.5 + 0.5 * cos(phase - 2.2)) .^ 8 .* ramp(reach, 6, 25) .* ramp(mottle(sides, [1 3]), -1.5, 1);
bar = exp(-((x * cos(0.5) + y * sin(0.5)) / 40) .^ 2 - ((y * cos(0.5) - x * sin(0.5)) / 17) .^ 2);
light = rgb(0.6, 0.75, 1.1) .* disc .* (0.4 + 2.3 * arms .* exp(0.3 * mottle(sides, [0.7 2 4]))) ...
    + rgb(1, 0.8, 0.5) .* (0.8 * bar + 3 * exp(-reach / 7) + 0.7 * exp(-reach / 40)) ...
    + rgb(1, 0.3, 0.5) .* 5 .* disc .* arms .* ramp(mottle(sides, [1.2 2]), 1.5, 2.8);
light = light .* (1 - dust .* rgb(0.6, 0.72, 0.8)) + rgb(1, 0.9, 0.75) .* starlight(sides, 150) + rgb(0.75, 0.85, 1) .* starlight(sides, 150);
[X, map] = rgb2ind(exposed(1 - exp(-light - rgb(0.02, 0.02, 0.04)), 0.4, 1.2), 256, 'nodither');
imwrite(X, map, fullfile(folder, 'm83.tif'));
end
