function sample_forest(folder)
% Trunks in a dim, misty wood; indexed.
sides = [301 447];
[x, y] = meshgrid(1:sides(2), 1:sides(1));
mist = rgb(0.16, 0.22, 0.18) + rgb(0.42, 0.4, 0.28) .* exp(-((x - 270) .^ 2 / 22000 + (y - 70) .^ 2 / 14000));
ferns = rgb(0.1, 0.15, 0.06) .* (1 + 0.3 * mottle(sides, [0.7 1.5 5])) + rgb(0.16, 0.15, 0.04) .* ramp(mottle(sides, [1 9]), 0.6, 2);
picture = over(mist, ferns, ramp(y, 165, 250));
bark = mottle([38 sides(2)], [0.6 1.2]);
bark = soften(bark(ceil((1:sides(1)) / 8), :), 0.6);
for nearness = linspace(0.12, 1, 7)
    for left = sides(2) * (randperm(9, round(8 - 5.5 * nearness)) - 0.2 - 0.6 * rand) / 9
        [foot, lean, radius] = deal([left, 186 + 100 * nearness ^ 1.5], 30 * (rand - 0.5), 1.5 + 13 * nearness ^ 2);
        [wood, tube] = stroke(sides, rounded([foot; foot + [0 -25]; foot + [lean -150]; left + lean, -20], false), radius * [1.3 1 0.9 0.8 0.7]);
        fork = foot + [lean, -130 - 50 * rand];
        wood = max(wood, stroke(sides, rounded(fork + [0 0; 30 -18; 48 -70] .* [sign(rand - 0.5), 1] * (0.5 + nearness), false), radius * [0.3 0.08]));
        trunk = rgb(0.2, 0.16, 0.11) .* (0.25 + lit(tube + 0.6 * bark, [sign(270 - left), -0.2, 0.35]));
        picture = over(picture, over(mist, trunk, nearness ^ 0.6), wood .* ramp(y + 3 * mottle(sides, 1), foot(2) + 4, foot(2) - 6));
    end
    leaves = mottle(sides, [0.8 1.6 9] * (0.6 + nearness)) - y / 55;
    picture = over(picture, over(mist, rgb(0.1, 0.2, 0.06) .* (1 + 0.3 * mottle(sides, 1.2)), nearness ^ 0.6), ramp(leaves, 0, 0.3));
end
[X, map] = rgb2ind(exposed(picture, 0.5, 1), 200, 'nodither');
imwrite(X, map, fullfile(folder, 'forest.tif'));
end
