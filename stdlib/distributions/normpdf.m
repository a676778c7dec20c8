function y = normpdf(x, varargin)
% The density of the normal distribution.
%
% y = normpdf(x, mu, sigma)    0 and 1
%
% Example:
%     y = normpdf(-1:1)
[mu, sigma] = with_defaults(varargin, 0, 1);
sigma(sigma <= 0) = NaN;
y = exp(-((as_float(x) - mu) ./ sigma) .^ 2 / 2) ./ (sqrt(2 * pi) * sigma);
end
