function J = insertShape(I, shape, positions, varargin)
% Draw shapes into an image. The result is RGB.
%
% J = insertShape(I, shape, positions)    a row of positions, or a cell, for each shape:
%     'rectangle', 'filled-rectangle'    [x y width height]
%     'circle', 'filled-circle'          [x y radius]
%     'ellipse', 'filled-ellipse'        [x y major minor degrees], with the whole length of each axis
%     'line', 'polygon', 'filled-polygon'    [x1 y1 x2 y2 ...]
% J = insertShape(..., name, value)
%     'ShapeColor' or 'Color' ('yellow'), 'LineWidth' (1), 'Opacity' (of filled shapes; 0.6), 'SmoothEdges' (true)
%
% Example:
%     imshow(insertShape(imread('coins.png'), 'circle', [138 38 32], 'LineWidth', 3))
shape = validatestring(erase(shape, '-'), {'rectangle', 'filledrectangle', 'circle', 'filledcircle', 'ellipse', 'filledellipse', ...
    'line', 'polygon', 'filledpolygon'}, '', 'The shape');
options = named_options(varargin, 'Color', 'yellow', 'ShapeColor', [], 'LineWidth', 1, 'Opacity', 0.6, 'SmoothEdges', true);
validateattributes(options.LineWidth, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'LineWidth');
validateattributes(options.Opacity, {'numeric'}, {'scalar', '>=', 0, '<=', 1}, '', 'Opacity');
[J, restore] = color_canvas(I);
[is_filled, shape] = deal(startsWith(shape, 'filled'), erase(shape, 'filled'));
if ~iscell(positions) && size(positions, 2) == 2
    positions = {positions};
elseif ~iscell(positions)
    positions = num2cell(positions, 2);
end
colors = ink_colors(with_defaults({options.ShapeColor}, options.Color), numel(positions), I);
width = double(options.LineWidth);
for k = 1:numel(positions)
    path = path_of(shape, positions{k});
    [columns, rows] = pixels_near(path, width, size(J));
    [x, y] = meshgrid(columns, rows);
    % A line of even width lies between pixels, so that it covers whole ones.
    path = path - (~is_filled && mod(width, 2) == 0) / 2;
    if is_filled
        cover = max(inpolygon(x, y, path(:, 1), path(:, 2)), path_cover(columns, rows, path, 1, false));
    else
        cover = path_cover(columns, rows, path, width, strcmp(shape, 'rectangle'));
    end
    if ~options.SmoothEdges
        cover = cover >= 0.5;
    end
    J(rows, columns, :) = painted(J(rows, columns, :), cover * double(options.Opacity) ^ is_filled, colors(k, :));
end
J = restore(J);
end

function path = path_of(shape, numbers)
counts = struct('rectangle', 4, 'circle', 3, 'ellipse', 5, 'line', 2 * max(floor(numel(numbers) / 2), 2), ...
    'polygon', 2 * max(floor(numel(numbers) / 2), 3));
validateattributes(numbers, {'numeric'}, {'real', 'finite', 'numel', counts.(shape)}, '', ['The position of each ' shape]);
p = reshape(double(numbers'), 1, []);
switch shape
    case 'rectangle'
        path = round(p(1:2)) + max(round(p(3:4)) - 1, 0) .* [0 0; 1 0; 1 1; 0 1; 0 0];
    case 'circle'
        path = path_of('ellipse', [p(1:2), 2 * p([3 3]), 0]);
    case 'ellipse'
        turns = linspace(0, 360, 1 + 4 * min(ceil(1 + 2 * sqrt(max(abs(p(3:4))))), 500))';
        path = p(1:2) + [p(3) * cosd(turns), p(4) * sind(turns)] / 2 * [cosd(p(5)), sind(p(5)); -sind(p(5)), cosd(p(5))];
    case 'line'
        path = reshape(p, 2, [])';
    case 'polygon'
        path = reshape([p, p(1:2)], 2, [])';
end
end

function [columns, rows] = pixels_near(points, reach, sides)
[low, high] = deal(max(floor(min(points) - reach), 1), min(ceil(max(points) + reach), sides([2 1])));
[columns, rows] = deal(low(1):high(1), (low(2):high(2))');
end

function cover = path_cover(columns, rows, path, width, has_square_ends)
cover = zeros(numel(rows), numel(columns));
if isempty(cover)
    return
end
path = path - [columns(1), rows(1)] + 1;
for k = 1:size(path, 1) - 1
    [x, y] = pixels_near(path(k:k + 1, :), width, size(cover));
    [across, down, step] = deal(x - path(k, 1), y - path(k, 2), path(k + 1, :) - path(k, :));
    along = min(max((across * step(1) + down * step(2)) / max(step * step', eps), 0), 1);
    [across, down] = deal(abs(across - along * step(1)), abs(down - along * step(2)));
    distance = hypot(across, down);
    if has_square_ends
        distance = max(across, down);
    end
    cover(y, x) = max(cover(y, x), min((width + 1) / 2 - distance, 1));
end
end
