function r = normrnd(varargin)
% Normal random numbers.
%
% r = normrnd(mu, sigma)
% r = normrnd(mu, sigma, m, n, ...)    of this size
%
% Example:
%     r = normrnd(5, 2, 1, 3)
[mu, sigma] = draw_parameters(varargin, 2);
r = mu + sigma .* randn(size(mu));
r(sigma < 0) = NaN;
end
