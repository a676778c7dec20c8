function truth = sample_pebbles(folder)
% Speckled pebbles on dark sand, many of them touching.
sides = [240 300];
truth.count = 20;
picture = 0.17 + 0.025 * mottle(sides, [0.6 1.5]);
for centre = scattered(sides, truth.count, 44, 26)'
    [cover, dome] = oval(sides, centre, [25 + 3 * rand, 20 + 3 * rand], 180 * rand);
    [shade, gleam] = lit(17 * dome + 0.3 * mottle(sides, 4), [-0.2 -0.25 1]);
    stone = (0.72 + 0.16 * rand + 0.025 * mottle(sides, [0.6 2])) .* (0.42 + 0.6 * shade) + 0.03 * gleam;
    picture = over(shadowed(picture, cover, [1 2], 2, 0.3), stone, cover);
end
imwrite(exposed(picture, 0.55, 1.5), fullfile(folder, 'pebbles.tif'));
end
