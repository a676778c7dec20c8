function points = image_points(shape, spans, xi, yi)
% Points in the coordinates that spans = {x, y} gives an image, with their columns and rows. With no spans they are the same.
if isempty(spans)
    spans = {[1, shape(2)], [1, shape(1)]};
end
validateattributes(xi, {'numeric'}, {'real'}, '', 'The x coordinates');
validateattributes(yi, {'numeric'}, {'real', 'numel', numel(xi)}, '', 'The y coordinates');
points = struct('x', spans{1}, 'y', spans{2}, 'xi', double(xi(:)), 'yi', double(yi(:)));
points.columns = axes2pix(shape(2), points.x, points.xi);
points.rows = axes2pix(shape(1), points.y, points.yi);
end
