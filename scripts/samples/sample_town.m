function truth = sample_town(folder)
% A town from the air: a grey photograph true to the map, and a colour one taken at a slant.
sides = [420 420];
[x, y] = meshgrid(1:420);
field = territories(x, y, scattered(sides, 40, 48, 0));
[crops, furrows] = deal(rand(40, 1), pi * rand(40, 1));
picture = over(rgb(0.33, 0.47, 0.22), rgb(0.68, 0.6, 0.38), crops(field) .^ 2) ...
    .* (1 + 0.04 * sin(1.5 * (x .* cos(furrows(field)) + y .* sin(furrows(field)))) + 0.03 * mottle(sides, [1 6]));
river = stroke(sides, rounded([-10 300; 90 350; 190 290; 300 350; 430 310], false), 11);
picture = over(picture, rgb(0.14, 0.26, 0.33), river);
roads = zeros(sides);
for path = {[0 110; 420 110], [0 190; 420 190], [110 260; 310 260], [110 0; 110 420], [210 60; 210 260], [310 0; 310 420]}
    roads = max(roads, stroke(sides, path{1}, 3.5));
end
picture = over(picture, rgb(0.78, 0.77, 0.74), roads);
built = max(roads, river);
for centre = round(scattered([240 300], 150, 17, 0))' + [60; 45]
    half = randi([4 6], 1, 2);
    house = abs(x - centre(1)) <= half(1) & abs(y - centre(2)) <= half(2);
    if max(built(oval(sides, centre, [11 11]) > 0)) == 0 && max(roads(oval(sides, centre, [27 27]) > 0)) > 0
        roof = over(rgb(0.72, 0.34, 0.24), rgb(0.85, 0.85, 0.88), rand ^ 2) .* (1 - 0.25 * (y > centre(2)));
        picture = over(shadowed(picture, house, [2 2], 0.6, 0.6), roof, house);
        built = max(built, house);
    end
end
canopy = mottle(sides, 1.6);
woods = ramp(mottle(sides, [2 14]) + 0.5 * canopy - 8 * soften(built, 2), 0.9, 1.1);
picture = over(shadowed(picture, woods, [2 2], 0.8, 0.5), rgb(0.16, 0.32, 0.13) .* (0.5 + 0.8 * lit(1.5 * canopy, [-1 -1 1])), woods);
imwrite(rgb2gray(exposed(picture(51:370, 51:370, :), 0.5, 1.5)), fullfile(folder, 'townmap.png'));

% Takes a pixel of the slanted photograph to its place on the map.
truth.T = [1.02 0.2 0.0002; -0.24 0.95 -0.0004; 45 -10 1];
[u, v] = meshgrid(1:280, 1:260);
[across, down] = tformfwd(maketform('projective', truth.T), u, v);
slanted = zeros(260, 280, 3);
for k = 1:3
    slanted(:, :, k) = interp2(picture(:, :, k), across + 50, down + 50, 'linear', 0);
end
imwrite(exposed(0.06 + 0.95 * slanted, 0.5, 1.5), fullfile(folder, 'townaerial.png'));
end
