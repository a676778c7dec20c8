function H = hankel(column, row)
% A matrix that is constant along each antidiagonal.
%
% H = hankel(column)          square, with zeros below the antidiagonal
% H = hankel(column, row)     the first column and the last row
%
% Example:
%     H = hankel([1 2 3], [3 7 8 9])
if nargin < 2
    row = zeros(size(column), 'like', column);
elseif ~isempty(column) && ~isempty(row) && ~isequaln(column(end), row(1))
    warning('MATLAB:hankel:AntiDiagonalConflict', 'The column ends differently from how the row begins; the column wins.');
end
[column, row] = deal(column(:), row(:));
values = [column; row(2:end, 1)];
H = reshape(values((1:numel(column))' + (0:numel(row) - 1)), numel(column), numel(row));
end
