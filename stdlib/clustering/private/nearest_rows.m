function [distances, rows] = nearest_rows(measure, X, Y, count, pick)
% For each row of Y, a column with the COUNT rows of X that mink or maxk picks; in parts, to bound the memory.
validateattributes(count, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The number of neighbours');
rows = zeros(min(count, size(X, 1)), size(Y, 1));
distances = cast(rows, class(as_float(X(1:0)) + as_float(Y(1:0))));
step = ceil(2 ^ 20 / max(size(X, 1), 1));
for first = 1:step:size(Y, 1)
    part = first:min(first + step - 1, size(Y, 1));
    [distances(:, part), rows(:, part)] = pick(measure(X, Y(part, :)), size(rows, 1), 1);
end
end
