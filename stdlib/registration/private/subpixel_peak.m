function [place, height] = subpixel_peak(A)
% The x and y of a matrix's highest point, from a quadratic fitted to the nine values round its largest.
[height, index] = max(A(:));
[row, column] = ind2sub(size(A), index);
place = [column, row];
if all(place > 1 & place < size(A, [2 1]))
    [x, y] = meshgrid(-1:1);
    c = polynomial_terms([x(:), y(:)], 2) \ reshape(A(row + (-1:1), column + (-1:1)), [], 1);
    offset = [c(4) * c(3) - 2 * c(6) * c(2), c(4) * c(2) - 2 * c(5) * c(3)] / (4 * c(5) * c(6) - c(4) ^ 2);
    if all(abs(offset) <= 1)
        [place, height] = deal(place + offset, polynomial_terms(offset, 2) * c);
    end
end
end
