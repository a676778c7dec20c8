function [moment, n, is_corrected] = standard_moment(X, order, args)
% A central moment over the deviation to the same power, without NaN, and the number of values in it.
flag = with_defaults(args(1:min(end, 1)), 1);
validateattributes(flag, {'numeric', 'logical'}, {'scalar', 'binary'}, '', 'The flag');
[dims, X] = reduced_dimensions(X, args(2:end));
X = X - mean(X, dims, 'omitnan');
moment = mean(X .^ order, dims, 'omitnan') ./ mean(X .^ 2, dims, 'omitnan') .^ (order / 2);
[n, is_corrected] = deal(sum(~isnan(X), dims), ~flag);
n(n < order) = NaN;
end
