function [result, counts] = for_each_pair(X, statistic)
% A matrix statistic whose every entry uses the rows where both of its columns have a number.
result = zeros(size(X, 2), class(X));
counts = zeros(size(result));
for i = 1:size(X, 2)
    for j = 1:size(X, 2)
        pair = X(~isnan(X(:, i)) & ~isnan(X(:, j)), [i j]);
        both = statistic(pair);
        result(i, j) = both(1, 2);
        counts(i, j) = size(pair, 1);
    end
end
end
