function E = expm(A)
% The exponential of a square matrix.
%
% E = expm(A)
%
% Example:
%     rotation = expm([0 -1; 1 0] * pi / 6)
require_square(A);
mustBeFloat(A);
A = full(A);
if isdiag(A)
    E = diag(exp(diag(A)));
    return
elseif ~all(isfinite(A(:)))
    E = NaN(size(A), class(A));
    return
end
% Scaling and squaring with a Padé approximant of degree 13 (Higham, 2005).
degree = 13;
squarings = max(ceil(log2(norm(A, 1) / 5.37)), 0);
A = A / 2 ^ squarings;
term = eye(size(A), class(A));
[numerator, denominator] = deal(term);
for k = 1:degree
    term = term * A * ((degree - k + 1) / (k * (2 * degree - k + 1)));
    numerator = numerator + term;
    denominator = denominator + (-1) ^ k * term;
end
E = denominator \ numerator;
for k = 1:squarings
    E = E * E;
end
end
