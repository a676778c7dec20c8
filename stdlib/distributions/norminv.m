function [x, low, high] = norminv(p, varargin)
% The inverse of normcdf.
%
% x = norminv(p, mu, sigma)    0 and 1
% [x, low, high] = norminv(p, mu, sigma, C, alpha)    with confidence bounds, as for normcdf
%
% Example:
%     x = norminv([0.025 0.975])
[mu, sigma, covariance, alpha] = with_defaults(varargin, 0, 1, [], 0.05);
sigma(sigma <= 0) = NaN;
z = -sqrt(2) * erfcinv(2 * p);
x = mu + sigma .* z;
if nargout > 1
    margin = quantile_margin(z, covariance, alpha);
    [low, high] = deal(x - margin, x + margin);
end
end
