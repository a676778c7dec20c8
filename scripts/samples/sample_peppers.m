function sample_peppers(folder)
% Peppers, chillies, an onion and garlic on purple cloth; and a crop round the onion.
sides = [384 512];
picture = rgb(0.33, 0.17, 0.35) .* drapery(sides, [-0.5 -0.6 0.65]) .* (0.75 + 0.4 * ramp((1:384)', 120, 380));
[red, green, yellow, orange] = deal(rgb(0.84, 0.1, 0.08), rgb(0.3, 0.5, 0.09), rgb(1, 0.78, 0.08), rgb(0.98, 0.45, 0.05));
picture = pepper(picture, [205 140], 60, -12, green);
picture = pepper(picture, [312 132], 62, 14, red);
picture = pepper(picture, [402 188], 57, 38, 0.85 * green);
picture = pepper(picture, [112 196], 60, -35, orange);
picture = pepper(picture, [222 226], 66, -6, yellow);
picture = bulb(picture, [330 236], 46, 12, rgb(0.96, 0.88, 0.72), 0.08);
picture = pepper(picture, [424 274], 52, 68, red);
picture = pepper(picture, [122 284], 50, -70, red .* rgb(0.9, 1, 1.2));
picture = chilli(picture, [196 306; 246 338; 300 322; 338 332], 1.15 * green);
picture = bulb(picture, [358 312], 26, -20, rgb(0.95, 0.92, 0.88), 1);
picture = chilli(picture, [130 346; 176 366; 230 350; 266 364], red);
I = exposed(picture, 0.6, 1);
imwrite(I, fullfile(folder, 'peppers.png'));
imwrite(I(165:299, 216:413, :), fullfile(folder, 'onion.png'));
end

function picture = pepper(picture, centre, radius, turn, color)
sides = size(picture, 1:2);
at = @(points) centre + radius * points * [cosd(turn), sind(turn); -sind(turn), cosd(turn)];
[cover, height] = deal(0);
% Each lobe: its path from shoulder to tip, and how far forward it lies.
for lobe = [-0.2 -0.62 -0.1 0; 0.26 -0.6 0.1 0; -0.5 -0.36 -0.33 0.05; 0.5 -0.38 0.34 0.05; 0 -0.22 0.02 0.16]'
    path = rounded(at([lobe(1), lobe(2); 1.12 * lobe(1), 0.1; lobe(3), 0.62 + lobe(4) / 2]), false);
    [part, tube] = stroke(sides, path, radius * [0.4 0.45 0.42 0.31] * (0.95 + 0.1 * rand));
    [cover, height] = deal(max(cover, part), max(height, tube .* (1 + 1.6 * lobe(4))));
end
[~, pit] = oval(sides, at([0 -0.62]), radius * [0.3 0.2], turn);
picture = glossy(picture, cover, soften(height - 0.2 * radius * pit .^ 2, 2.6), color, 0.75);
[calyx, dome] = oval(sides, at([0 -0.62]), radius * [0.22 0.11], turn);
[stem, tube] = stroke(sides, rounded(at([0 -0.63; -0.03 -0.92; 0.17 -1.08]), false), radius * [0.085 0.06 0.075]);
picture = glossy(picture, max(stem, calyx), soften(max(tube, 3 * dome), 0.8), rgb(0.36, 0.48, 0.14), 0.15);
end

function picture = chilli(picture, path, color)
sides = size(picture, 1:2);
[stem, tube] = stroke(sides, rounded(path(1, :) + [0 0; -16 -10; -28 -6], false), [5 2 2]);
picture = glossy(picture, stem, tube, rgb(0.33, 0.45, 0.14), 0.1);
[cover, tube] = stroke(sides, rounded(path, false), [10 12 10 7 1.5]);
picture = glossy(picture, cover, soften(tube, 1), color, 0.7);
end

function picture = bulb(picture, centre, radius, turn, color, cloves)
sides = size(picture, 1:2);
[x, y] = meshgrid((1:sides(2)) - centre(1), (1:sides(1)) - centre(2));
[u, v] = deal(x * cosd(turn) + y * sind(turn), y * cosd(turn) - x * sind(turn));
meridian = u ./ sqrt(max((1.12 * radius) ^ 2 - v .^ 2, 20));
[cover, dome] = oval(sides, centre, radius * [1 0.9], turn);
[neck, tube] = stroke(sides, centre + radius * [0.62; 0.95; 1.25] * [sind(turn), -cosd(turn)], radius * [0.36 0.13 0.05]);
height = max(0.9 * radius * dome, tube) + 2 * cloves * abs(sin(5 * meridian));
skin = color .* (1 - (0.03 * sin(43 * meridian) + 0.03 * sin(19 * meridian) + 0.25 * ramp(-v, 0.6 * radius, 1.3 * radius)) .* rgb(0.6, 1, 1.7));
picture = glossy(picture, max(cover, neck), soften(height, 1.3), skin, 0.15);
end

function picture = glossy(picture, cover, height, color, gloss)
sides = size(cover);
[diffuse, gleam] = lit(height + 0.1 * mottle(sides, [3 7]), [-0.4 -0.55 0.8]);
skin = color .* (1 + 0.04 * mottle(sides, 12) .* rgb(0.5, 1.5, 0.5));
surface = skin .* (0.24 + 0.74 * diffuse + 0.12 * lit(height, [0.9 0.3 0.3]));
reach = ceil(max(height(:)) / 4);
picture = over(shadowed(picture, cover, [reach reach], reach, 0.75), over(surface, 1, gloss * gleam .^ 2.5), cover);
end
