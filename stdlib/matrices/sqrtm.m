function [X, residual] = sqrtm(A)
% The principal square root of a square matrix.
%
% X = sqrtm(A)
% [X, residual] = sqrtm(A)    norm(A - X^2, 1) / norm(A, 1), and no warning if A is singular
%
% Example:
%     X = sqrtm([5 4; 4 5])
[X, eigenvalues] = matrix_function(A, @triangular_root);
if nargout > 1
    residual = norm(A - X * X, 1) / norm(A, 1);
elseif any(eigenvalues == 0)
    warning('MATLAB:sqrtm:SingularMatrix', 'The matrix is singular, and may have no square root.');
end
end
