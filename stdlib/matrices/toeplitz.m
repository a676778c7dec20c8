function T = toeplitz(column, row)
% A matrix that is constant along each diagonal.
%
% T = toeplitz(row)           symmetric, or Hermitian
% T = toeplitz(column, row)   the first column and the first row
%
% Example:
%     T = toeplitz([1 2 3], [1 5 6 7])
if nargin < 2
    row = column;
    if ~isreal(column)
        column(2:end) = conj(column(2:end));
    end
elseif ~isempty(column) && ~isempty(row) && ~isequaln(column(1), row(1))
    warning('MATLAB:toeplitz:DiagonalConflict', 'The column and the row begin differently; the column wins.');
end
[column, row] = deal(column(:), row(:));
values = [row(end:-1:2, 1); column];
T = reshape(values((1:numel(column))' + (numel(row) - 1:-1:0)), numel(column), numel(row));
end
