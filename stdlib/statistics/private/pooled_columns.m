function [columns, restore] = pooled_columns(A, dims)
% All that lies along some dimensions of an array as columns, and a function that puts such columns back along the first.
others = 1:max([ndims(A), dims(:)']);
others(dims) = [];
[order, shape] = deal([sort(dims(:)'), others], size(A, [others, ndims(A) + 1]));
columns = reshape(permute(A, order), prod(size(A, dims)), prod(shape));
restore = @(B) ipermute(reshape(B, [size(B, 1), ones(1, numel(dims) - 1), shape]), order);
end
