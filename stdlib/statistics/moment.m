function m = moment(X, order, varargin)
% A central moment: the mean of a power of the distances from the mean.
%
% m = moment(X, order)
% m = moment(X, order, dim)    or a list of dimensions, or 'all'
%
% Example:
%     m = moment([1 2 3 10], 3)
validateattributes(order, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The order');
[dims, X] = reduced_dimensions(X, varargin);
m = mean((X - mean(X, dims)) .^ double(order), dims);
if order == 1
    m(isfinite(m)) = 0;
end
end
