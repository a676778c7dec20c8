function sample_pout(folder)
% A child in a quilted jacket before a fence, on a dull day: levels from about 75 to 225, most below 165.
sides = [291 240];
light = [-0.55 -0.6 0.75];
[x, y] = meshgrid(1:sides(2), 1:sides(1));

% Boards and foliage, out of focus.
boards = 0.36 + 0.035 * mottle(sides, [2 9]) - 0.16 * exp(-(mod(x + 0.02 * y, 38) - 19) .^ 2 / 5);
picture = over(boards, 0.17 + 0.07 * mottle(sides, [2 4 8]), soften(y < 62 + 9 * mottle(sides, 9), 2));
picture = soften(picture, 1.4);

% The jacket: a trunk and two sleeves, with quilted bands, a zip and a bright badge.
[trunk, trunk_dome] = oval(sides, [120 268], [66 122]);
[left, left_dome] = oval(sides, [58 238], [25 78], 14);
[right, right_dome] = oval(sides, [182 238], [25 78], -14);
jacket = max(trunk, max(left, right));
bands = abs(sin((y - 0.002 * (x - 120) .^ 2) * pi / 24)) .^ 0.6;
relief = max(46 * trunk_dome, 24 * max(left_dome, right_dome)) + 3.2 * bands + 0.6 * mottle(sides, [2 5]);
[shade, gleam] = lit(soften(relief, 1), light);
cloth = (0.36 + 0.22 * soften(abs(y - 214) < 12, 1)) .* (0.25 + 0.85 * shade) + 0.1 * gleam;
cloth = over(cloth, 0.55 + 0.2 * sin(2.2 * y), soften(abs(x - 121) < 2 & y > 160, 0.6));
cloth = over(cloth, 0.98, oval(sides, [152 190], [8 8]) - 0.55 * oval(sides, [152 190], [3.5 3.5]));
picture = picture .* (1 - 0.4 * soften(circshift(jacket, [3 9]), 6));
picture = over(picture, cloth, jacket);

[collar, collar_dome] = oval(sides, [120 153], [43 17]);
picture = over(picture, 0.15 + 0.5 * lit(14 * collar_dome + 0.5 * sin(1.3 * x), light), collar);

% The head: hair behind, a modelled face, then a fringe.
[hair, hair_dome] = oval(sides, [120 86], [49 56], 0, 2);
strands = 0.03 * sin(70 * atan2(x - 108, y - 20) + 2 * mottle(sides, 5));
hair_tone = 0.03 + 0.22 * lit(45 * hair_dome, light) .^ 2 + strands;
picture = over(picture, hair_tone, hair);
bump = @(centre, radii) exp(-((x - centre(1)) / radii(1)) .^ 2 - ((y - centre(2)) / radii(2)) .^ 2);
[face, face_dome] = oval(sides, [120 103], [38 46]);
features = 7 * bump([120 112], [6 6]) + 3 * bump([120 101], [4 11]) + 3 * bump([120 131], [9 3.5]) ...
    + 4 * (bump([99 117], [11 10]) + bump([141 117], [11 10])) ...
    - 4 * (bump([104 97], [9 6]) + bump([136 97], [9 6])) + 2 * bump([120 142], [9 5]);
skin = 0.2 + 0.42 * lit(soften(32 * face_dome + features, 1), light);
for side = [-1 1]
    eye = oval(sides, [120 + 16 * side, 98], [7.5 4]);
    skin = over(skin, 0.66, eye);
    skin = over(skin, 0.05, eye .* oval(sides, [120 + 15.5 * side, 98], [3.9 4.2]));
    skin = over(skin, 0.9, oval(sides, [118.5 + 15.5 * side, 96.5], [1 1]));
    skin = over(skin, 0.08, 0.8 * max(oval(sides, [120 + 16 * side, 97], [8.5 4.6]) - eye, 0) .* (y < 98));
    skin = over(skin, 0.14, 0.7 * oval(sides, [120 + 17 * side, 88], [9 1.6], 8 * side, 2));
    skin = over(skin, 0.15, 0.6 * oval(sides, [120 + 4 * side, 116], [2 1.2]));
end
skin = over(skin, 0.27, 0.7 * oval(sides, [120 129.5], [10 4.2], 0, 2));
skin = over(skin, 0.08, 0.8 * exp(-(y - 128 - 0.022 * (x - 120) .^ 2) .^ 2 / 0.9) .* soften(abs(x - 120) < 11, 1));
picture = over(picture, skin, face);
picture = over(picture, hair_tone, hair .* soften(y < 77 + 0.011 * (x - 114) .^ 2 + 60 * strands, 0.9));

imwrite(uint8(76 + 152 * max(soften(picture, 0.6), 0) + 1.3 * mottle(sides, 0.4)), fullfile(folder, 'pout.tif'));
end
