function ranks = tied_ranks(X)
% The rank of each element within its column; equal ones share their mean rank, and NaN stays NaN.
ranks = double(X);
for k = 1:size(X, 2)
    [~, ~, which] = unique(X(:, k));
    counts = accumarray(which, 1);
    middles = cumsum(counts) - (counts - 1) / 2;
    ranks(:, k) = middles(which);
end
ranks(isnan(X)) = NaN;
end
