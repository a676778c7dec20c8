function truth = sample_microbes(folder)
% Dark rod-shaped bacteria, some of which hold a bright spore.
sides = [200 240];
centres = scattered(sides, 22, 35, 18);
picture = 0.74 + 0.012 * mottle(sides, [2 25]);
has_spore = mod(1:22, 3) == 0;
for k = 1:22
    turn = pi * rand;
    [along, across] = deal((8 + 3 * rand) * [cos(turn), sin(turn)], 3 * (rand - 0.5) * [-sin(turn), cos(turn)]);
    [cover, tube] = stroke(sides, rounded(centres(k, :) + [-along; across; along], false), 5.5);
    picture = over(picture + 0.16 * soften(cover, 2.5), 0.42 - 0.025 * tube + 0.015 * mottle(sides, 1), cover);
    picture = over(picture, 0.9, has_spore(k) * oval(sides, centres(k, :) + 0.45 * along, [3.4 2.4], rad2deg(turn)));
end
imwrite(exposed(picture, 0.7, 2.5), fullfile(folder, 'microbes.tif'));
truth.with_spores = centres(has_spore, :);
end
