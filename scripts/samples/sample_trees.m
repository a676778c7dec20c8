function sample_trees(folder)
% Trees in a meadow, by a path; indexed.
sides = [258 350];
[x, y] = meshgrid(1:sides(2), 1:sides(1));
meadow = rgb(0.42, 0.56, 0.2) .* (1 + 0.05 * mottle(sides, [2 8]) .* rgb(1.6, 1, 1) + (y - 140) / 900 .* mottle(sides, 0.6));
track = abs(x - 190 - 0.35 * (y - 160) .* sin((y - 150) / 24)) - 0.26 * (y - 152) + mottle(sides, 1);
meadow = over(meadow, rgb(0.78, 0.68, 0.5) .* (1 + 0.05 * mottle(sides, [0.6 2])), ramp(track, 1.5, -1.5));
picture = over(countryside(sides, 160), meadow, ramp(y, 157, 160));
% x and y of the foot, and the height
for t = [150 168 44; 226 170 52; 122 178 70; 286 216 165; 62 236 205]'
    picture = picture .* (1 - 0.45 * oval(sides, t(1:2) + [0.14 * t(3); 0], t(3) * [0.33 0.05], 0, 5));
    picture = tree(picture, t(1:2)', t(3), rgb(0.26 + 0.14 * rand, 0.52, 0.17));
end
[X, map] = rgb2ind(exposed(picture, 0.45, 1), 128, 'nodither');
imwrite(X, map, fullfile(folder, 'trees.tif'));
save(fullfile(folder, 'trees.mat'), '-fromstruct', struct('X', double(X) + 1, 'map', map, 'caption', 'Trees in a meadow'));
end
