function r = range(X, varargin)
% The largest value less the smallest. NaN is left out.
%
% r = range(X)
% r = range(X, dim)    or a list of dimensions, or 'all'
%
% Example:
%     r = range([3 9 4])
[low, high] = bounds(X, varargin{:});
r = high - low;
end
