function I = regionfill(I, mask, y)
% Fill regions smoothly from the pixels round them, by solving Laplace's equation.
%
% J = regionfill(I, mask)
% J = regionfill(I, x, y)     a polygon
%
% Example:
%     J = regionfill([1 2 3; 2 99 4; 3 4 5], [0 0 0; 0 1 0; 0 0 0])
narginchk(2, 3);
validateattributes(I, {'numeric', 'logical'}, {'2d', 'real'}, '', 'I');
if nargin == 3
    mask = poly2mask(mask, y, size(I, 1), size(I, 2));
end
validateattributes(mask, {'numeric', 'logical'}, {'real', 'size', size(I)}, '', 'The mask');
unknown = find(mask(:));
count = numel(unknown);
if count == 0
    return
elseif count == numel(I)
    error('images:regionfill:maskCoversImage', 'The mask covers the whole image, which leaves nothing to fill it from.');
end
% Each unknown pixel is the mean of its neighbours inside the image.
[rows, columns] = ind2sub(size(I), unknown);
exists = [rows > 1, rows < size(I, 1), columns > 1, columns < size(I, 2)];
pixels = repmat((1:count)', 1, 4);
neighbors = unknown + [-1, 1, -size(I, 1), size(I, 1)];
links = sparse(pixels(exists), neighbors(exists), 1, count, numel(I));
known = double(I(:));
known(unknown) = 0;
I(unknown) = (sparse(1:count, 1:count, sum(exists, 2)) - links(:, unknown)) \ (links * known);
end
