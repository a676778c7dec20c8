function [columns, restore] = as_columns(A, dim)
% The lines of an array along a dimension as columns, and a function that puts such columns back.
validateattributes(dim, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The dimension');
order = [dim, 1:dim - 1, dim + 1:ndims(A)];
shape = size(A, order);
columns = reshape(permute(A, order), shape(1), prod(shape(2:end)));
restore = @(B) ipermute(reshape(B, [size(B, 1), shape(2:end)]), order);
end
