function Z = null(A, varargin)
% A basis of the vectors that a matrix sends to zero.
%
% Z = null(A)                 orthonormal
% Z = null(A, tolerance)      singular values up to this count as zero
% Z = null(A, 'rational')     from the reduced row echelon form
%
% Example:
%     Z = null([1 2; 2 4])
if isempty(varargin) || isnumeric(varargin{1})
    [~, V, count] = singular_bases(A, varargin{:});
    Z = V(:, count + 1:end);
    return
end
validatestring(varargin{1}, {'rational'});
[R, pivots] = rref(A);
free = setdiff(1:size(A, 2), pivots);
Z = zeros(size(A, 2), numel(free), class(A));
Z([pivots, free], :) = [0 - R(1:numel(pivots), free); eye(numel(free))];
end
