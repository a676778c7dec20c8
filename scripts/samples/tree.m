function picture = tree(picture, foot, height, color)
% The picture with a broad-leaved tree on it, lit from the upper left.
sides = size(picture, 1:2);
fork = foot + height * [0.06 * (rand - 0.5), -0.34];
wood = stroke(sides, [foot; fork], height * [0.03 0.019]);
[crown, relief] = deal(zeros(sides));
for turn = linspace(-75, 75, 7) + 14 * (rand(1, 7) - 0.5)
    tip = fork + height * (0.85 + 0.3 * rand) * [0.3 * sind(turn), -0.5 * cosd(turn)];
    wood = max(wood, stroke(sides, rounded([fork; (fork + tip) / 2 + [0.03 * height * sind(turn), 0]; tip], false), height * [0.014 0.003]));
    for along = [0.65 1 1]
        radius = height * (0.09 + 0.06 * rand);
        [~, dome] = oval(sides, fork + along * (tip - fork) + 0.14 * height * (rand(1, 2) - 0.5), radius * [1.2 0.85]);
        [crown, relief] = deal(max(crown, dome), max(relief, radius * dome));
    end
end
picture = over(picture, rgb(0.2, 0.14, 0.1) .* (0.9 + 0.2 * mottle(sides, 0.8)), wood);
leaves = mottle(sides, [0.6 1 2] * max(height / 130, 0.7));
shade = 0.3 + 0.85 * lit(soften(relief, 1.5) + 0.7 * leaves, [-0.6 -0.7 0.6]);
hue = 1 + 0.1 * mottle(sides, 4) .* rgb(0.6, 1, 0.2);
picture = over(picture, color .* hue .* shade, ramp(soften(crown, 1.5) + 0.2 * leaves .* (soften(crown, 3) > 0.04), 0.36, 0.52));
end
