function [p, low, high] = normcdf(x, varargin)
% The cumulative normal distribution.
%
% p = normcdf(x, mu, sigma)    0 and 1
% p = normcdf(..., 'upper')    the upper tail, without the rounding of 1 - p
% [p, low, high] = normcdf(x, mu, sigma, C, alpha)    with confidence bounds, for estimates of mu and sigma
%                                                     whose covariance is C; alpha is 0.05
% Example:
%     p = normcdf(-1:1)
is_upper = ~isempty(varargin) && is_text_scalar(varargin{end}) && ~isempty(validatestring(varargin{end}, {'upper'}));
[mu, sigma, covariance, alpha] = with_defaults(varargin(1:end - is_upper), 0, 1, [], 0.05);
sigma(sigma < 0) = NaN;
z = (as_float(x) - mu) ./ sigma;
z(sigma == 0 & x == mu) = Inf;
tail = @(z) erfc((2 * is_upper - 1) * z / sqrt(2)) / 2;
p = tail(z);
if nargout > 1
    margin = (1 - 2 * is_upper) * quantile_margin(z, covariance, alpha) ./ sigma;
    [low, high] = deal(tail(z - margin), tail(z + margin));
end
end
