function A = from_black(A)
% An image in floating point, in its own units, with black at 0.
A = as_float(A) + 32768 * isa(A, 'int16');
end
