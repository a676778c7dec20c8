function d = mad(X, flag, varargin)
% The mean or median absolute deviation. NaN is left out.
%
% d = mad(X)               the mean distance from the mean
% d = mad(X, 1)            the median distance from the median
% d = mad(X, flag, dim)    or a list of dimensions, or 'all'
%
% Example:
%     d = mad([1 2 3 10], 1)
middle = @mean;
if nargin > 1 && ~isempty(flag) && flag
    middle = @median;
end
[dims, X] = reduced_dimensions(X, varargin);
d = middle(abs(X - middle(X, dims, 'omitnan')), dims, 'omitnan');
end
