function [L, failed] = logm(A)
% The principal logarithm of a square matrix.
%
% L = logm(A)
% [L, failed] = logm(A)   failed is 1 if the result is not finite
%
% Example:
%     L = logm([1 1; 0 1])
[L, eigenvalues] = matrix_function(A, @triangular_logarithm);
if any(imag(eigenvalues) == 0 & real(eigenvalues) <= 0)
    warning('MATLAB:logm:nonPosRealEig', 'An eigenvalue is zero or negative, so there is no principal logarithm.');
end
failed = double(~all(isfinite(L(:))));
end

function L = triangular_logarithm(T)
% Square roots bring T near the identity, where the series of 2 * atanh converges fast.
diagonal = log(diag(T));
if isdiag(T) || any(isinf(diagonal))
    L = diag(diagonal);
    L(triu(T, 1) ~= 0) = NaN;
    return
end
I = eye(size(T));
count = 0;
while norm(T - I, 1) > 0.25
    T = triangular_root(T);
    count = count + 1;
end
term = (T - I) / (T + I);
[L, square] = deal(term, term * term);
for power = 3:2:21
    term = term * square;
    L = L + term / power;
end
L = 2 ^ (count + 1) * L;
L(1:size(L, 1) + 1:end) = diagonal;
end
