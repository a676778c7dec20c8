function Q = orth(A, varargin)
% An orthonormal basis of the columns of a matrix.
%
% Q = orth(A)
% Q = orth(A, tolerance)      singular values up to this count as zero
%
% Example:
%     Q = orth([1 2; 2 4])
[U, ~, count] = singular_bases(A, varargin{:});
Q = U(:, 1:count);
end
