function [Z, mu, sigma] = zscore(X, flag, varargin)
% Centre data and scale them to a standard deviation of 1.
%
% [Z, mu, sigma] = zscore(X)
% [...] = zscore(X, flag)         1 divides by n, not n - 1
% [...] = zscore(X, flag, dim)    or a list of dimensions, or 'all'
%
% Example:
%     Z = zscore([1 2 3])
if nargin < 2
    flag = 0;
end
dims = reduced_dimensions(X, varargin);
[sigma, mu] = std(as_float(X), flag, dims);
Z = (as_float(X) - mu) ./ (sigma + (sigma == 0));
end
