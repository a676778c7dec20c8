function cover = outline(sides, corners)
% How much of each pixel a polygon covers.
[x, y] = meshgrid(1:sides(2), 1:sides(1));
cover = 0;
for offset = [-3 -1 1 3; 1 -3 3 -1] / 8
    cover = cover + inpolygon(x + offset(1), y + offset(2), corners(:, 1), corners(:, 2)) / 4;
end
end
