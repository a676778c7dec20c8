function rows = masked_colors(A, mask)
% The colours of an RGB image's pixels within a mask, one in each row, from 0 to 1.
require_rgb(A);
validateattributes(mask, {'numeric', 'logical'}, {'size', size(A, 1:2)}, '', 'The mask');
if ~any(mask(:))
    error('images:awb:maskExpectedToHaveAtLeastOneTrue', 'The mask selects no pixel.');
end
rows = reshape(unit_image(A), [], 3);
rows = rows(mask ~= 0, :);
end
