function [A, pivots] = rref(A, tolerance)
% The reduced row echelon form, by Gauss-Jordan elimination.
%
% [R, pivots] = rref(A)
% [R, pivots] = rref(A, tolerance)    entries up to this count as zero
%
% Example:
%     R = rref(magic(4))
validateattributes(A, {'float'}, {'2d'}, '', 'A');
if nargin < 2
    tolerance = max(size(A)) * eps(class(A)) * norm(A, Inf);
end
pivots = zeros(1, 0);
for column = 1:size(A, 2)
    row = numel(pivots) + 1;
    if row > size(A, 1)
        break
    end
    [largest, offset] = max(abs(A(row:end, column)));
    if largest <= tolerance
        A(row:end, column) = 0;
        continue
    end
    A([row, row + offset - 1], :) = A([row + offset - 1, row], :);
    unit = A(row, :) / A(row, column);
    A = A - A(:, column) * unit;
    A(row, :) = unit;
    pivots(row) = column;
end
end
