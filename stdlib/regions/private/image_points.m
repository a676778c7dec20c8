function points = image_points(shape, spans, xi, yi)
% Points in the coordinates that spans = {x, y} gives an image, with their columns and rows. With no spans they are the same.
if isempty(spans)
    spans = {[1, shape(2)], [1, shape(1)]};
end
validateattributes(xi, {'numeric'}, {'real'}, '', 'The x coordinates');
validateattributes(yi, {'numeric'}, {'real', 'numel', numel(xi)}, '', 'The y coordinates');
points = struct('x', spans{1}, 'y', spans{2}, 'xi', double(xi(:)), 'yi', double(yi(:)));
points.columns = in_pixels(points.xi, points.x, shape(2));
points.rows = in_pixels(points.yi, points.y, shape(1));
end

function places = in_pixels(coordinates, span, count)
validateattributes(span, {'numeric'}, {'real', 'vector', 'nonempty'}, '', 'The span of the image');
scale = 1;
if count > 1 && span(end) ~= span(1)
    scale = (count - 1) / double(span(end) - span(1));
end
places = (coordinates - double(span(1))) * scale + 1;
end
