function [F, eigenvalues] = matrix_function(A, of_triangle)
% A function with a branch cut along the negative axis, applied through the Schur form.
require_square(A);
mustBeFloat(A);
if ~all(isfinite(A(:)))
    [F, eigenvalues] = deal(NaN(size(A), class(A)), NaN);
    return
end
[Q, T] = triangular_form(full(double(A)));
eigenvalues = diag(T);
% Rounding must not push an eigenvalue to the other side of the cut.
is_real = abs(imag(eigenvalues)) <= 10 * numel(eigenvalues) * eps * abs(eigenvalues);
eigenvalues(is_real) = real(eigenvalues(is_real));
T(1:size(T, 1) + 1:end) = eigenvalues;
F = Q * of_triangle(T) * Q';
if isreal(A) && ~any(is_real & real(eigenvalues) < 0)
    F = real(F);
end
F = cast(F, class(A));
end
