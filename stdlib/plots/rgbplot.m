function rgbplot(map)
% Draw the red, green and blue of a colormap as three lines.
%
% rgbplot(map)
%
% Example:
%     rgbplot(jet(64))
validateattributes(map, {'numeric'}, {'2d', 'ncols', 3}, '', 'map');
rows = 1:size(map, 1);
plot(rows, map(:, 1), 'r', rows, map(:, 2), 'g', rows, map(:, 3), 'b');
end
