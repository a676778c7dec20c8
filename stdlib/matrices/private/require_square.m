function require_square(A)
% Raise an error unless A is a square matrix.
if ~ismatrix(A) || size(A, 1) ~= size(A, 2)
    error('MATLAB:square', 'The matrix must be square, not %s.', size_text(A));
end
end
