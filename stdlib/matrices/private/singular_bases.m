function [U, V, count] = singular_bases(A, tolerance)
% The singular vectors of A, with V square, and how many singular values exceed the tolerance.
A = full(A);
if size(A, 1) > size(A, 2)
    [U, S, V] = svd(A, 'econ');
else
    [U, S, V] = svd(A);
end
s = diag(S(1:min(size(S)), 1:min(size(S))));
if nargin < 2
    tolerance = max(size(A)) * eps(max([s; 0]));
end
count = nnz(s > tolerance);
end
