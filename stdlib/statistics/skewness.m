function s = skewness(X, varargin)
% How lopsided data are. NaN is left out.
%
% s = skewness(X)
% s = skewness(X, flag)         0 corrects for the bias of a sample; 1
% s = skewness(X, flag, dim)    or a list of dimensions, or 'all'
%
% Example:
%     s = skewness([1 2 3 10])
[s, n, is_corrected] = standard_moment(X, 3, varargin);
if is_corrected
    s = s .* sqrt(n .* (n - 1)) ./ (n - 2);
end
end
