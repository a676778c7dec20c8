function total = trace(A)
% The sum of the diagonal of a square matrix.
%
% total = trace(A)
%
% Example:
%     total = trace(magic(3))
require_square(A);
total = full(sum(diag(A)));
end
