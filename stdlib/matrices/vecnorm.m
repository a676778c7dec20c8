function lengths = vecnorm(A, p, dim)
% The norm of each column, or of each line along a dimension.
%
% lengths = vecnorm(A)
% lengths = vecnorm(A, p)         p is positive, or Inf; 2 by default
% lengths = vecnorm(A, p, dim)
%
% Example:
%     lengths = vecnorm([3 4; 5 12], 2, 2)
arguments
    A {mustBeFloat}
    p (1, 1) {mustBePositive} = 2
    dim (1, 1) = default_dimension(A)
end
A = abs(A);
if isempty(A) && nargin < 3
    lengths = sum(A);
elseif p == 1 || isempty(A)
    lengths = sum(A, dim);
elseif p == Inf
    lengths = max(A, [], dim, 'includenan');
else
    % A power of two scales exactly, and keeps the powers from overflowing.
    [~, exponents] = log2(max(A, [], dim));
    scale = 2 .^ (exponents - 1);
    lengths = scale .* sum((A ./ scale) .^ p, dim) .^ (1 / p);
end
end
