function truth = sample_stars(folder)
% A star field in which stars have spread to three sizes, over an uneven glow.
sides = [256 320];
truth.radii = [2 4 7];
radii = repelem(truth.radii, [90 30 10]);
centres = round(scattered(sides, numel(radii), 18, 10));
stars = zeros(sides);
for k = 1:numel(radii)
    stars = max(stars, (0.7 + 0.2 * rand) * oval(sides, centres(k, :), radii([k k]) + 0.6));
end
glow = 0.07 + 0.14 * linspace(0, 1, sides(2)) .* linspace(0.4, 1, sides(1))' + 0.012 * mottle(sides, [14 30]);
imwrite(exposed(glow + 0.85 * stars + 0.12 * soften(stars, 3), 0.45, 1.2), fullfile(folder, 'stars.tif'));
end
