function D = pdist(X, varargin)
% The distance between each pair of rows, in the order (2,1), (3,1)... (3,2)...
%
% D = pdist(X)
% D = pdist(X, distance)               'euclidean', 'squaredeuclidean', 'seuclidean', 'mahalanobis', 'cityblock',
%                                      'minkowski', 'chebychev', 'cosine', 'correlation', 'spearman', 'hamming',
%                                      'jaccard', or a function of one row and a matrix of rows
% D = pdist(X, distance, parameter)    the scales, the covariance or the exponent
%
% Example:
%     D = pdist([0 0; 3 4; 6 8])
[name, parameter] = with_defaults(varargin, 'euclidean', []);
measure = distance_measure(X, name, parameter);
parts = cell(1, 0);
step = ceil(2 ^ 20 / max(size(X, 1), 1));
for first = 1:step:size(X, 1)
    block = measure(X(first:end, :), X(first:min(first + step - 1, end), :));
    parts{end + 1} = reshape(block(tril(true(size(block)), -1)), 1, []);
end
D = [zeros(1, 0), parts{:}];
end
