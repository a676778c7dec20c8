function sample_circuit(folder)
% Metal tracks on a chip under a microscope, and their mask.
sides = [280 272];
[x, y] = meshgrid(1:sides(2), 1:sides(1));
block = @(left, top, width, height) x >= left & x < left + width & y >= top & y < top + height;
[metal, buried, vias] = deal(zeros(sides));
for k = 0:6
    % A bus that comes down, jogs, and turns right; and one that comes in from the left to end in pads.
    path = [146 + 17 * k, -5; 146 + 17 * k, 70 - 7 * k; 166 + 17 * k, 90 - 7 * k; 166 + 17 * k, 262 - 19 * k; 280, 262 - 19 * k];
    metal = max(metal, stroke(sides, path, 4.4));
    pad = [28 + mod(47 * k, 110), 160 + 18 * k];
    metal = max(metal, max(stroke(sides, [-5, pad(2); pad], 3.5), block(pad(1) - 6, pad(2) - 6, 13, 13)));
    metal = max(metal, stroke(sides, [pad + [20 0]; 150, pad(2)], 3.5) * (pad(1) < 115));
    vias = vias | block(pad(1) - 2, pad(2) - 2, 5, 5);
end
for k = 0:5
    % Two combs whose teeth interlock.
    metal = max(metal, block(10 + 21 * k, 12 + 20 * mod(k, 2), 11, 100));
    vias = vias | block(13 + 21 * k, 40, 5, 62) & mod(y, 15) < 5;
end
metal = max(metal, block(1, 6, 128, 12) | block(1, 128, 146, 13));
for top = [48 78 106 196 232]
    buried = buried | block(4, top, 130 + 138 * rand, 9);
end
buried = buried | block(60, 150, 12, 130) | block(104, 150, 12, 130);
shade = lit(soften(2.2 * metal + 1.2 * buried - 1.5 * vias, 1), [-0.3 -0.3 1]);
tone = over(0.2 + 0.1 * buried, 0.58 + 0.025 * mottle(sides, [0.7 2]), metal) - 0.25 * vias;
vignette = 1.08 - 0.22 * ((x - 130) .^ 2 + (y - 120) .^ 2) / 190 ^ 2;
imwrite(exposed(tone .* (0.1 + shade .^ 2) .* vignette, 0.8, 2), fullfile(folder, 'circuit.tif'));
imwrite(soften(metal, 0.8) + 0.04 * mottle(sides, 1) > 0.5, fullfile(folder, 'circbw.tif'));
end
