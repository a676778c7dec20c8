function y = upsample(x, n, varargin)
% Put n - 1 zeros after each sample, along the first dimension that is not 1 long.
%
% y = upsample(x, n)
% y = upsample(x, n, phase)    with this many of them before it, from 0 to n - 1
%
% Example:
%     y = upsample([1 2], 3)
first = first_sample(n, varargin);
[x, restore] = as_columns(x, default_dimension(x));
y = zeros(size(x) .* [n 1], 'like', x);
y(first:n:end, :) = x;
y = restore(y);
end
