function X = directions(X, distance)
% Rows of unit length, whose dot products are cosines, correlations or rank correlations.
if strcmp(distance, 'spearman')
    X = tied_ranks(X')';
end
if ~strcmp(distance, 'cosine')
    X = X - mean(X, 2);
end
X = X ./ vecnorm(X, 2, 2);
end
