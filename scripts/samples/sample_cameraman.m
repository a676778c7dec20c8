function sample_cameraman(folder)
% A photographer in a dark coat at a tripod, on grass, under a bright sky.
sides = [256 256];
light = [0.6 -0.55 0.6];
[x, y] = meshgrid(1:256);
picture = 0.62 + 0.1 * exp(-((x - 170) .^ 2 + (y - 50) .^ 2) / 16000) + 0.008 * mottle(sides, [5 18]);

% A hazy town on the horizon: left, width, top and tone of each building.
for b = [2 20 146 0.5; 24 14 138 0.56; 118 24 150 0.52; 168 17 141 0.57; 187 24 148 0.8; 216 10 112 0.6; 229 26 144 0.49]'
    windows = mod(x - b(1), 4) >= 2 & mod(y - b(3), 5) >= 3;
    picture = over(picture, b(4) - 0.09 * windows - 0.09 * (x < b(1) + 3), x >= b(1) & x < b(1) + b(2) & y > b(3));
end
picture = over(picture, 0.56, outline(sides, [215.5 113; 220.5 97; 226 113]));
picture = over(picture, 0.84 - 0.12 * (199 - x) / 12, oval(sides, [199 148], [10 9]) .* (y < 149));
picture = soften(over(picture, 0.33 + 0.05 * mottle(sides, [1 2]), y > 162 + 2.5 * mottle(sides, [1.5 4])), 0.7);
blades = mottle([128 256], [0.5 0.9]);
grass = 0.49 + 0.018 * mottle(sides, [3 9]) + (0.015 + 0.055 * (y - 170) / 86) .* blades(ceil((1:256) / 2), :);
picture = over(picture, grass, ramp(y, 169, 172));
picture = picture .* (1 - 0.4 * oval(sides, [62 241], [58 7], -2, 6));

folds = @(cover) lit(14 * sqrt(soften(cover, 6)) + 1.3 * sin(x / 4 + y / 16 + mottle(sides, 9)), light);
legs = max(stroke(sides, [72 180; 68 210; 60 238], [11 8 6.5]), stroke(sides, [96 180; 104 208; 102 238], [11 8 6.5]));
picture = over(picture, 0.04 + 0.09 * folds(legs), legs);
picture = over(picture, 0.04, max(oval(sides, [64 243], [12 4.5]), oval(sides, [107 243], [12 4.5])));
coat = outline(sides, rounded([92 62; 70 68; 54 92; 48 140; 41 194; 43 197; 84 202; 116 194; 117 191; 112 140; 116 96; 112 74], true));
picture = over(picture, 0.03 + 0.085 * folds(coat) .^ 2, coat);

% The head, in profile.
face = outline(sides, rounded([100 42; 121 40; 125 50; 124 54; 131 61; 124 62; 125 67; 122 75; 110 73; 100 68], true));
picture = over(picture, 0.22 + 0.45 * lit(9 * sqrt(soften(face, 3)), light), face);
picture = over(picture, 0.1, max(stroke(sides, [118 51; 123 51], 0.8), 0.7 * stroke(sides, [120 66.5; 124 66], 0.5)));
picture = over(picture, 0.08, oval(sides, [121 54.5], [1.8 1.1]));
hair = outline(sides, rounded([95 64; 90 46; 99 32; 118 30; 128 41; 122 45; 113 45; 112 56; 106 55; 104 65], true));
picture = over(picture, 0.04 + 0.16 * lit(12 * soften(hair, 4) + 0.25 * mottle(sides, 0.7), light) .^ 4, hair);
picture = over(picture, 0.42, oval(sides, [108 57], [2.4 3.8]));
picture = over(picture, 0.08, stroke(sides, [92 66; 104 72; 113 79], 5));

% The tripod, whose lower tubes are bright, and the camera.
for foot = [122 246; 160 232; 198 248]'
    joint = ([155 108] + foot') / 2;
    picture = over(picture, 0.1, stroke(sides, [155 108; foot'], [2.4 1.5]));
    picture = over(picture, 0.92, stroke(sides, [joint; foot' - [0 3]] + [0.7 0], 0.8));
    picture = over(picture, 0.06, max(oval(sides, joint, [3.2 4]), stroke(sides, [155 156; 0.42 * foot' + 0.58 * [155 108]], 0.6)));
end
picture = over(picture, 0.12, max(stroke(sides, [155 84; 155 158], 1.9), stroke(sides, [155 96; 155 106], 5.5)));
picture = over(picture, 0.1, stroke(sides, [153 96; 130 110], 1.4));
picture = over(picture, 0.09 + 0.2 * ramp(y, 68, 60), outline(sides, [138 61; 146 61; 148 55; 160 55; 162 61; 168 61; 168 86; 138 86]));
picture = over(picture, 0.1 + 0.6 * exp(-(y - 69) .^ 2 / 5) .* (mod(x, 6) > 1), outline(sides, [168 66; 183 66; 189 62; 189 85; 183 81; 168 81]));
picture = over(picture, 0.08, stroke(sides, [131 57; 139 65], 2.8));
picture = over(picture, 0.75, oval(sides, [152 74], [5 5]) - oval(sides, [152 74], [3.5 3.5]));

[arm, bulge] = stroke(sides, rounded([86 84; 88 128; 124 114], false), [13 10 6.5]);
picture = over(picture, 0.03 + 0.11 * lit(bulge + 0.5 * mottle(sides, 2.5), light) .^ 2, arm);
[hand, knuckles] = oval(sides, [133 109], [7 5], -25);
picture = over(picture, 0.2 + 0.45 * lit(5 * knuckles + 0.3 * sin(2 * x), light), hand);
imwrite(exposed(picture, 0.45, 1.5), fullfile(folder, 'cameraman.tif'));
end
