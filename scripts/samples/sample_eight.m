function sample_eight(folder)
% Four dark coins on white paper.
sides = [242 308];
picture = 0.89 + 0.012 * linspace(1, -1, 242)' + 0.003 * mottle(sides, [0.8 12]);
centres = [66 82; 182 52; 246 156; 124 182];
for k = 1:4
    [cover, shade] = coin(sides, centres(k, :), 38, mod(k, 2));
    picture = over(shadowed(picture, cover, [2 2], 1.6, 0.25), 0.75 * shade - 0.37 + 0.02 * k, cover);
end
imwrite(exposed(picture, 0.5, 1), fullfile(folder, 'eight.tif'));
end
