function M = magic(n)
% A square of 1 to n^2 whose rows, columns and diagonals have equal sums.
%
% M = magic(n)
%
% Example:
%     M = magic(4)
validateattributes(n, {'numeric'}, {'nonempty', 'real', 'finite'}, '', 'n');
n = floor(double(n(1)));
[row, column] = deal((1:n)', 1:n);
if n < 1
    M = [];
elseif n == 2
    M = [4 3; 1 2];
elseif mod(n, 2) == 1
    % De la Loubère's staircase, in closed form.
    M = n * mod(row + column - 1 + floor(n / 2), n) + mod(row + 2 * column - 2, n) + 1;
elseif mod(n, 4) == 0
    M = (row - 1) * n + column;
    on_diagonals = (mod(row, 4) < 2) == (mod(column, 4) < 2);
    M(on_diagonals) = n ^ 2 + 1 - M(on_diagonals);
else
    % Strachey's method: four odd squares, with some cells exchanged between top and bottom.
    half = n / 2;
    reach = (half - 1) / 2;
    M = repmat(magic(half), 2, 2) + kron([0 2; 3 1] * half ^ 2, ones(half));
    exchanged = repmat(column <= reach | column > n - reach + 1, half, 1);
    exchanged(reach + 1, [1, reach + 1]) = [false, true];
    opposite = circshift(M, half, 1);
    M([exchanged; exchanged]) = opposite([exchanged; exchanged]);
end
end
