function shade = drapery(sides, light)
% The shading of a cloth that lies in folds.
[x, y] = meshgrid(1:sides(2), 1:sides(1));
sway = mottle(sides, 45);
folds = 9 * sin((x + 0.35 * y) / 19 + 1.3 * sway) + 3 * sin((x - 0.2 * y) / 9 - 1.6 * sway) .* ramp(mottle(sides, 40), -1, 1);
shade = (0.25 + 0.85 * lit(folds, light)) .* (1 + 0.012 * folds) .* (1 + 0.025 * mottle(sides, 0.6));
end
