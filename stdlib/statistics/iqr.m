function [r, quartiles] = iqr(X, varargin)
% The distance between the first and the third quartile. NaN is left out.
%
% r = iqr(X)
% r = iqr(X, dim)            or a list of dimensions, or 'all'
% [r, quartiles] = iqr(...)
%
% Example:
%     r = iqr([1 5 2 8])
[dims, X] = reduced_dimensions(X, varargin);
quartiles = quantile(X, [0.25 0.75], dims);
r = diff(quartiles, 1, min(dims));
end
