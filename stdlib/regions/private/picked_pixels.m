function picked = picked_pixels(name, inputs)
% The arguments of bwselect and bwfill: [x, y,] BW, xi, yi [, n].
if numel(inputs) < 3
    [placed, points] = pick_on_image(inputs(1:min(end, 1)), 'points', [name '(BW, columns, rows)']);
    inputs = [placed(1:3), num2cell(points, 1), inputs(2:end)];
elseif numel(inputs) > 6
    error('MATLAB:TooManyInputs', 'Too many input arguments.');
end
conn = 8;
if mod(numel(inputs), 2) == 0
    [conn, inputs] = deal(inputs{end}, inputs(1:end - 1));
end
if ~isequal(conn, 4) && ~isequal(conn, 8)
    error(['images:' name ':invalidN'], 'n must be 4 or 8.');
end
BW = inputs{end - 2};
validateattributes(BW, {'numeric', 'logical'}, {'2d', 'real'}, '', 'BW');
picked = image_points(size(BW), inputs(1:end - 3), inputs{end - 1:end});
[rows, columns] = deal(round(picked.rows), round(picked.columns));
is_inside = rows >= 1 & rows <= size(BW, 1) & columns >= 1 & columns <= size(BW, 2);
if ~all(is_inside)
    warning(['images:' name ':outOfRange'], 'The points outside the image are left out.');
end
picked.seeds = false(size(BW));
picked.seeds(sub2ind(size(BW), rows(is_inside), columns(is_inside))) = true;
picked.BW = full(BW ~= 0);
picked.conn = conn;
end
