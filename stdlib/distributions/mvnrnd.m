function R = mvnrnd(mu, Sigma, count)
% Multivariate normal random numbers, a row for each draw.
%
% R = mvnrnd(mu, Sigma)       a draw for each row of mu; Sigma is a covariance matrix, a row of variances,
%                             or has a page of either for each draw
% R = mvnrnd(mu, Sigma, n)    n draws
%
% Example:
%     R = mvnrnd([0 10], [2 1; 1 2], 3)
validateattributes(mu, {'double', 'single'}, {'2d', 'nonempty'}, '', 'The mean');
if iscolumn(mu) && size(Sigma, 2) == numel(mu)
    mu = mu';
end
if nargin < 3
    count = max(size(mu, 1), size(Sigma, 3));
end
if ~all(ismember([size(mu, 1), size(Sigma, 3)], [1, count])) || size(Sigma, 2) ~= size(mu, 2)
    error('stats:mvnrnd:InputSizeMismatch', 'The mean is %s and the covariance %s, which do not fit %d draws.', ...
        size_text(mu), size_text(Sigma), count);
end
R = randn(count, size(mu, 2));
if ismatrix(Sigma)
    R = R * root(Sigma);
else
    for k = 1:count
        R(k, :) = R(k, :) * root(Sigma(:, :, k));
    end
end
R = R + mu;
end

function T = root(Sigma)
if isrow(Sigma)
    Sigma = diag(Sigma);
end
[V, values] = eig((Sigma + Sigma') / 2, 'vector');
slack = 10 * numel(values) * eps(max(abs(values)));
if any(values < -slack) || norm(Sigma - Sigma', 1) > slack
    error('stats:mvnrnd:BadCovariance', 'The covariance must be symmetric and positive semidefinite.');
end
[T, is_singular] = chol(Sigma);
if is_singular
    T = sqrt(max(values, 0)) .* V';
end
end
