function k = kurtosis(X, varargin)
% How heavy the tails of data are; 3 for a normal distribution. NaN is left out.
%
% k = kurtosis(X)
% k = kurtosis(X, flag)         0 corrects for the bias of a sample; 1
% k = kurtosis(X, flag, dim)    or a list of dimensions, or 'all'
%
% Example:
%     k = kurtosis([1 2 3 10])
[k, n, is_corrected] = standard_moment(X, 4, varargin);
if is_corrected
    k = 3 + (n - 1) .* ((n + 1) .* k - 3 * (n - 1)) ./ ((n - 2) .* (n - 3));
end
end
