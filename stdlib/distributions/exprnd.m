function r = exprnd(varargin)
% Exponential random numbers.
%
% r = exprnd(mu)               with the mean mu
% r = exprnd(mu, m, n, ...)    of this size
%
% Example:
%     r = exprnd(2, 1, 3)
mu = draw_parameters(varargin, 1);
r = -mu .* log(rand(size(mu)));
r(mu < 0) = NaN;
end
