function B = painted_over(A, choices, colors, transparency, name)
% A as uint8 RGB, with each pixel whose choice is not 0 blended with that row of colors.
validateattributes(A, {'numeric', 'logical'}, {'real', '3d'}, '', 'A');
if size(A, 3) ~= 1 && size(A, 3) ~= 3
    error('images:overlay:invalidImage', 'A must be a grey or an RGB image, not one of %d planes.', size(A, 3));
end
validateattributes(choices, {'numeric', 'logical'}, {'size', size(A, [1 2])}, '', name);
B = reshape(repmat(im2uint8(A), 1, 1, 3 / size(A, 3)), [], 3);
[places, ~, choices] = find(double(choices(:)));
B(places, :) = transparency * double(B(places, :)) + (1 - transparency) * 255 * colors(choices, :);
B = reshape(B, [size(A, [1 2]), 3]);
end
