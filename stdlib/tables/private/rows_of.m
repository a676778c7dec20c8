function part = rows_of(A, rows)
% Some rows of an array that may have any number of dimensions.
others = repmat({':'}, 1, ndims(A) - 1);
part = A(rows, others{:});
end
