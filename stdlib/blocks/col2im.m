function A = col2im(B, block, image_size, kind)
% Put columns back together as the blocks of an image.
%
% A = col2im(B, [m n], [rows cols])               B has one value for each sliding m-by-n block
% A = col2im(B, [m n], [rows cols], 'distinct')   each column of B is one block
%
% Example:
%     A = col2im(im2col(magic(4), [2 2], 'distinct'), [2 2], [4 4], 'distinct')
narginchk(3, 4);
if nargin < 4 || isempty(kind)
    kind = 'sliding';
end
validateattributes(block, {'numeric'}, {'positive', 'integer', 'numel', 2}, '', '[m n]');
validateattributes(image_size, {'numeric'}, {'nonnegative', 'integer', 'numel', 2}, '', '[rows cols]');
block = double(block(:)');
image_size = double(image_size(:)');
is_sliding = strcmp(validatestring(kind, {'sliding', 'distinct'}), 'sliding');
if is_sliding
    counts = image_size - block + 1;
    block = [1 1];
else
    counts = ceil(image_size ./ block);
end
if numel(B) ~= prod([block counts]) || (~is_sliding && size(B, 1) ~= prod(block))
    error('images:col2im:wrongSize', 'B must be %d-by-%d for these sizes.', prod(block), prod(counts));
end
A = reshape(permute(reshape(B, [block counts]), [1 3 2 4]), block .* counts);
if ~is_sliding
    A = A(1:image_size(1), 1:image_size(2));
end
end
