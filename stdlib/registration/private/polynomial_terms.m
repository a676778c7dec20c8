function terms = polynomial_terms(points, degree)
% The powers of x and y up to a degree of 2, 3 or 4, in the order in which coefficients are kept.
powers = [0 1 0 1 2 0 2 1 3 0 3 2 1 4 0
          0 0 1 1 0 2 1 2 0 3 1 2 3 0 4];
powers = powers(:, sum(powers) <= degree);
[x, y] = deal(ones(size(points, 1), degree + 1));
for k = 1:degree
    x(:, k + 1) = x(:, k) .* points(:, 1);
    y(:, k + 1) = y(:, k) .* points(:, 2);
end
terms = x(:, powers(1, :) + 1) .* y(:, powers(2, :) + 1);
end
