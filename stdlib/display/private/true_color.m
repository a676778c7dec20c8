function rgb = true_color(pixels, map)
% A grey, binary, indexed or RGB image as RGB doubles.
if nargin > 1 && ~isempty(map)
    rgb = ind2rgb(pixels, map);
else
    rgb = repmat(im2double(pixels), 1, 1, 3 / size(pixels, 3));
end
end
