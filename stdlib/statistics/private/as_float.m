function A = as_float(A)
% Integers, logicals and characters as doubles; singles stay single.
if ~isnumeric(A) && ~islogical(A)
    validateattributes(A, {'numeric', 'logical', 'char'}, {}, '', 'The data');
end
if ~isfloat(A)
    A = double(A);
end
end
