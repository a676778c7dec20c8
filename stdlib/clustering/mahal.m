function d = mahal(Y, X)
% The squared Mahalanobis distance of each row of Y from the rows of X as a whole.
%
% d = mahal(Y, X)
%
% Example:
%     d = mahal([1 1; 5 0], [0 0; 1 2; 2 1; 1 1])
validateattributes(X, {'float'}, {'2d', 'real'}, '', 'X');
validateattributes(Y, {'float'}, {'2d', 'real', 'ncols', size(X, 2)}, '', 'Y');
if size(X, 1) < size(X, 2)
    error('stats:mahal:TooFewRows', 'X must have at least as many rows as columns.');
end
[~, root] = qr(X - mean(X, 1), 0);
d = (size(X, 1) - 1) * sum(((Y - mean(X, 1)) / root) .^ 2, 2);
end
