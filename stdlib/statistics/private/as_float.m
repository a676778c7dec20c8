function A = as_float(A)
% Integers, logicals and characters as doubles; singles stay single.
if ~isfloat(A)
    validateattributes(A, {'numeric', 'logical', 'char'}, {}, '', 'The data');
    A = double(A);
end
end
