function S = sprandn(varargin)
% A sparse matrix of normal random numbers.
%
% S = sprandn(rows, columns, density)
% S = sprandn(A)      where A is not zero
%
% Example:
%     count = nnz(sprandn(10, 10, 0.2))
S = random_sparse(@randn, varargin{:});
end
