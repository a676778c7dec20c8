function [coefficients, scores, variances, tsquared, explained, mu] = pca(X, varargin)
% Principal components of the rows of X.
%
% [coeff, score, latent, tsquared, explained, mu] = pca(X)
%     each column of coeff is a component, and score holds the rows in those coordinates; latent is the variance
%     along each, and explained its percentage; tsquared is Hotelling's distance of each row; mu is the mean
% [...] = pca(X, name, value)
%     'NumComponents', 'Centered' (true), 'Economy' (true leaves out components that must have no variance),
%     'Weights' (of rows), 'VariableWeights' (a vector, or 'variance'), 'Algorithm' ('svd' or 'eig'),
%     'Rows' ('complete' leaves out rows with NaN; 'all' refuses them)
%
% Example:
%     [coeff, score, latent] = pca([1 2; 3 5; 5 6; 8 11])
validateattributes(X, {'double', 'single'}, {'2d', 'nonempty'}, '', 'The data');
[n, width] = size(X);
options = named_options(varargin, 'NumComponents', width, 'Centered', true, 'Economy', true, 'Weights', ones(n, 1), ...
    'VariableWeights', ones(1, width), 'Algorithm', 'svd', 'Rows', 'complete');
validateattributes(options.NumComponents, {'numeric'}, {'scalar', 'integer', 'positive', '<=', width}, '', 'NumComponents');
validateattributes(options.Weights, {'numeric'}, {'positive', 'numel', n}, '', 'Weights');
is_on = @(value) strcmpi(value, 'on') || isequal(value, true);
is_whole = ~any(isnan(X), 2);
if strcmp(validatestring(options.Rows, {'complete', 'all'}, '', 'Rows'), 'all') && ~all(is_whole)
    error('stats:pca:RowsAll', 'The data have NaN, which ''Rows'', ''all'' does not allow.');
end
weights = reshape(options.Weights(is_whole), [], 1);
mu = is_on(options.Centered) * (weights' * X(is_whole, :)) / sum(weights);
freedom = max(nnz(is_whole) - is_on(options.Centered), 1);
Y = (X(is_whole, :) - mu) .* sqrt(weights);
if is_text_scalar(options.VariableWeights)
    validatestring(options.VariableWeights, {'variance'}, '', 'VariableWeights');
    options.VariableWeights = freedom ./ sum(abs(Y) .^ 2, 1);
end
validateattributes(options.VariableWeights, {'numeric'}, {'positive', 'numel', width}, '', 'VariableWeights');
scales = sqrt(options.VariableWeights(:)');
[V, variances] = principal_axes(Y .* scales / sqrt(freedom), options.Algorithm, is_on(options.Economy));
variances(freedom + 1:end) = 0;
if is_on(options.Economy)
    [V, variances] = deal(V(:, 1:min(freedom, end)), variances(1:min(freedom, end)));
end
coefficients = V ./ scales';
signs = leading_signs(coefficients);
[coefficients, scores] = deal(coefficients ./ signs, ((X - mu) .* scales) * V ./ signs);
varies = variances > max(n, width) * eps(class(X)) * variances(1);
tsquared = sum(abs(scores(:, varies)) .^ 2 ./ variances(varies)', 2);
explained = 100 * variances / sum(variances);
kept = 1:min(options.NumComponents, size(V, 2));
[coefficients, scores] = deal(coefficients(:, kept), scores(:, kept));
end

function [V, variances] = principal_axes(Y, algorithm, is_economical)
if strcmp(validatestring(algorithm, {'svd', 'eig'}, '', 'Algorithm'), 'eig')
    [V, variances] = eig(Y' * Y, 'vector');
    [variances, order] = sort(max(real(variances), 0), 'descend');
    V = V(:, order);
else
    Y(end + 1:size(Y, 2) * ~is_economical, :) = 0;
    [~, S, V] = svd(Y, 'econ');
    variances = diag(S) .^ 2;
end
end
