function sample_autumn(folder)
% Red and golden trees mirrored in a lake.
sides = [206 345];
shore = 138;
[x, y] = meshgrid(1:sides(2), 1:sides(1));
picture = over(countryside(sides, shore), rgb(0.5, 0.42, 0.18) .* (1 + 0.15 * mottle(sides, [0.6 2])), ramp(y + mottle(sides, 3), 128, 131));
colors = {rgb(0.85, 0.25, 0.1), rgb(0.95, 0.68, 0.14), rgb(0.42, 0.48, 0.16), rgb(0.92, 0.45, 0.1)};
trees = [200 40; 172 34; 228 52; 142 48; 112 68; 258 74; 332 84; 14 86; 78 96; 296 108; 44 116];
for k = 1:size(trees, 1)
    picture = tree(picture, [trees(k, 1), 131 + k / 2], trees(k, 2), colors{1 + mod(k, 4)});
end
ripples = mottle(sides .* [6 1], 4);
ripples = ripples(1:6:end, :) .* (y - shore + 10) / 40;
mirrored = picture;
for k = 1:3
    mirrored(:, :, k) = interp2(picture(:, :, k), min(max(x + 1.5 * ripples, 1), sides(2)), min(max(shore - 1.5 * (y - shore) + ripples, 1), shore));
end
picture = over(picture, 0.66 * soften(mirrored, 0.8) + rgb(0.03, 0.07, 0.11) + 0.012 * ripples, ramp(y, shore - 1, shore + 1));
imwrite(exposed(picture, 0.45, 1), fullfile(folder, 'autumn.tif'));
end
