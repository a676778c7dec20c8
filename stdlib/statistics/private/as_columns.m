function [columns, restore] = as_columns(A, dim)
% The lines of an array along a dimension as columns, and a function that puts such columns back.
validateattributes(dim, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The dimension');
[columns, restore] = pooled_columns(A, dim);
end
