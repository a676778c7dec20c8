function truth = sample_cell(folder)
% One whole cell and one cut off by the border, in interference contrast: as grey as the slide, but in relief.
sides = [159 191];
whole = outline(sides, rounded([34 92; 48 62; 76 56; 96 42; 124 52; 128 80; 142 106; 112 118; 86 112; 56 126], true));
cut = outline(sides, rounded([142 -12; 144 16; 166 34; 204 44; 210 -12], true));
cells = max(whole, cut);
[~, nucleus] = oval(sides, [90 82], [17 13], -20);
relief = 2.2 * soften(cells, 1) + 5 * soften(cells, 7) .* soften(cells, 1) + 3 * nucleus + 0.5 * soften(cells, 1) .* mottle(sides, [1 1.8]);
[across, down] = gradient(relief);
picture = 0.5 + 0.17 * (across + 0.8 * down) - 0.03 * cells + 0.006 * mottle(sides, [4 20]);
imwrite(exposed(picture, 0.5, 1.2), fullfile(folder, 'cell.tif'));
truth.mask = whole > 0.5;
end
