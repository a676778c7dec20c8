function [distances, rows] = nearest_rows(measure, X, Y, count, direction)
% For each row of Y, a column with the COUNT nearest rows of X, or with a direction of -1 the farthest.
% It works in parts, to bound the memory.
validateattributes(count, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The number of neighbours');
rows = zeros(min(count, size(X, 1)), size(Y, 1));
distances = cast(rows, class(as_float(X(1:0)) + as_float(Y(1:0))));
step = ceil(2 ^ 18 / max(size(X, 1), 1));
for first = 1:step:size(Y, 1)
    part = first:min(first + step - 1, size(Y, 1));
    [distances(:, part), rows(:, part)] = least(direction * measure(X, Y(part, :)), size(rows, 1));
end
distances = direction * distances;
end

function [values, rows] = least(D, count)
% A few passes of min are quicker than ordering each column.
FEW = 16;
if count > FEW || any(isnan(D(:)))
    [values, rows] = mink(D, count, 1);
    return
end
[values, rows] = deal(zeros(count, size(D, 2)));
for k = 1:count
    [values(k, :), rows(k, :)] = min(D, [], 1);
    D(rows(k, :) + size(D, 1) * (0:size(D, 2) - 1)) = NaN;
end
end
