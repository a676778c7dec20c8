function measure = distance_measure(X, name, parameter)
% A function that gives the distances from the rows of one matrix to those of another. X sets default scales.
validateattributes(X, {'numeric', 'logical'}, {'2d', 'real'}, '', 'The data');
if nargin < 3
    parameter = [];
end
if isa(name, 'function_handle')
    measure = @(A, B) cell2mat(arrayfun(@(k) reshape(name(B(k, :), A), [], 1), 1:size(B, 1), 'UniformOutput', false));
    return
end
name = validatestring(name, {'euclidean', 'squaredeuclidean', 'seuclidean', 'mahalanobis', 'cityblock', 'minkowski', ...
    'chebychev', 'cosine', 'correlation', 'spearman', 'hamming', 'jaccard'}, '', 'The distance');
squares = @(A, B) summed(A, B, @(a, b) (a - b) .^ 2);
differing = @(A, B) summed(A, B, @ne);
measure = @(A, B) sqrt(squares(A, B));
prepare = @(A) A;
switch name
    case 'squaredeuclidean'
        measure = squares;
    case 'seuclidean'
        scales = with_defaults({parameter}, std(as_float(X), 0, 1, 'omitnan'));
        prepare = @(A) A ./ scales(:)';
    case 'mahalanobis'
        [root, is_singular] = chol(with_defaults({parameter}, cov(as_float(X), 'omitrows')));
        if is_singular
            error('stats:pdist:SingularCov', 'The covariance must be positive definite.');
        end
        prepare = @(A) A / root;
    case 'cityblock'
        measure = @(A, B) summed(A, B, @(a, b) abs(a - b));
    case 'minkowski'
        exponent = with_defaults({parameter}, 2);
        validateattributes(exponent, {'numeric'}, {'scalar', 'positive'}, '', 'The exponent');
        measure = @(A, B) summed(A, B, @(a, b) abs(a - b) .^ exponent) .^ (1 / exponent);
        if isinf(exponent)
            measure = @largest_difference;
        end
    case 'chebychev'
        measure = @largest_difference;
    case {'cosine', 'correlation', 'spearman'}
        [prepare, measure] = deal(@(A) directions(A, name), @(A, B) max(1 - A * B', 0, 'includenan'));
    case 'hamming'
        measure = @(A, B) differing(A, B) / size(A, 2);
    case 'jaccard'
        measure = @(A, B) differing(A, B) ./ summed(A, B, @(a, b) a ~= 0 | b ~= 0);
end
measure = @(A, B) measure(prepare(as_float(A)), prepare(as_float(B)));
end

function D = summed(A, B, term)
% Loops over the coordinates or over the rows of B, whichever are fewer.
D = zeros(size(A, 1), size(B, 1), 'like', A(1:0) + B(1:0));
if size(A, 2) <= size(B, 1)
    for k = 1:size(A, 2)
        D = D + term(A(:, k), B(:, k)');
    end
else
    for k = 1:size(B, 1)
        D(:, k) = sum(term(A, B(k, :)), 2);
    end
end
end

function D = largest_difference(A, B)
D = 0;
for k = 1:size(A, 2)
    D = max(D, abs(A(:, k) - B(:, k)'), 'includenan');
end
end
