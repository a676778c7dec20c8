function y = mvnpdf(X, varargin)
% The density of the multivariate normal distribution at each row.
%
% y = mvnpdf(X)               with the mean 0 and independent variances of 1
% y = mvnpdf(X, mu, Sigma)    mu has one row, or one for each of X; Sigma is as for mvnrnd
%
% Example:
%     y = mvnpdf([0 0; 1 1], [0 0], [2 1; 1 2])
validateattributes(X, {'float'}, {'2d', 'real', 'nonempty'}, '', 'X');
[mu, Sigma] = with_defaults(varargin, 0, []);
if iscolumn(X) && numel(X) > 1 && (size(Sigma, 2) == numel(X) || isempty(Sigma) && numel(mu) == numel(X))
    X = X';
end
if iscolumn(mu) && numel(mu) == size(X, 2)
    mu = mu';
end
Sigma = with_defaults({Sigma}, eye(size(X, 2)));
if ~isscalar(mu) && size(mu, 2) ~= size(X, 2) || size(Sigma, 2) ~= size(X, 2)
    error('stats:mvnpdf:InputSizeMismatch', 'X has %d columns, but the mean is %s and the covariance %s.', ...
        size(X, 2), size_text(mu), size_text(Sigma));
end
X = X - mu;
if ismatrix(Sigma)
    y = density(X, Sigma);
else
    validateattributes(Sigma, {'float'}, {'size', [NaN, NaN, max(size(X, 1), size(Sigma, 3) * isrow(X))]}, '', 'The covariance');
    y = arrayfun(@(k) density(X(min(k, end), :), Sigma(:, :, k)), (1:size(Sigma, 3))');
end
end

function y = density(X, Sigma)
if isrow(Sigma)
    Sigma = diag(Sigma);
end
[root, is_singular] = chol(Sigma);
if is_singular || norm(Sigma - Sigma', 1) > 10 * numel(Sigma) * eps(norm(Sigma, 1))
    error('stats:mvnpdf:BadMatrixSigma', 'The covariance must be symmetric and positive definite.');
end
y = exp(-sum((X / root) .^ 2, 2) / 2 - sum(log(diag(root))) - size(X, 2) * log(2 * pi) / 2);
end
