function r = lognrnd(varargin)
% Random numbers whose logarithms are normal.
%
% r = lognrnd(mu, sigma)               with this mean and deviation of the logarithms
% r = lognrnd(mu, sigma, m, n, ...)    of this size
%
% Example:
%     r = lognrnd(0, 0.25, 1, 3)
r = exp(normrnd(varargin{:}));
end
