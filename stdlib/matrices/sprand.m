function S = sprand(varargin)
% A sparse matrix of uniform random numbers.
%
% S = sprand(rows, columns, density)
% S = sprand(A)       where A is not zero
%
% Example:
%     count = nnz(sprand(10, 10, 0.2))
S = random_sparse(@rand, varargin{:});
end
