function truth = sample_estuary(folder)
% A river mouth in the seven bands of Landsat's Thematic Mapper, as an Erdas LAN file.
sides = [200 200];
[x, y] = meshgrid(1:200);
% The level of each cover in each band: blue, green, red, near infrared, mid infrared, heat, far infrared.
spectrum = @(levels) reshape(levels, 1, 1, 7);
[crop, soil, forest] = deal(spectrum([64 62 44 170 92 120 44]), spectrum([88 84 98 104 168 150 118]), spectrum([54 46 32 122 62 110 28]));
[town, sea, silt] = deal(spectrum([112 100 104 84 118 172 104]), spectrum([66 44 28 12 7 92 5]), spectrum([84 72 58 22 9 98 6]));
field = territories(x, y, scattered(sides, 230, 9, 0));
bareness = rand(230, 1) .^ 2;
scene = over(crop, soil, bareness(field));
scene = over(scene, forest .* (1 + 0.08 * mottle(sides, [0.7 2])), ramp(mottle(sides, [2 10]) + (100 - x) / 70, 0.6, 0.8));
streets = mod(x + 0.3 * y, 7) < 1.4 | mod(y - 0.3 * x, 7) < 1.4;
scene = over(scene, town .* (1 + 0.1 * mottle(sides, 0.6) - 0.2 * streets), ramp(hypot(x - 112, y - 92) + 6 * mottle(sides, [1 4]), 38, 28));
river = stroke(sides, rounded([20 -5; 60 40; 40 80; 100 90; 110 130; 160 160], false), [1.5 2.5 4 11]);
water = max(river, ramp(x + y + 7 * mottle(sides, [2 6 14]), 285, 287));
scene = over(scene, over(sea, silt, ramp(hypot(x - 145, y - 150) + 8 * mottle(sides, 6), 60, 5)), water);
bands = exposed(scene / 255, 0.5, 1);

file = fopen(fullfile(folder, 'estuary.lan'), 'w', 'ieee-le');
fwrite(file, 'HEAD74');
fwrite(file, [0 7 0 0 0], 'int16');
fwrite(file, [flip(sides), zeros(1, 26)], 'int32');
fwrite(file, permute(bands, [2 3 1]));
fclose(file);
truth.means = squeeze(mean(bands, [1 2]))';
truth.water = water > 0.5;
end
