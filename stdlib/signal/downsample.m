function y = downsample(x, n, varargin)
% Keep every nth sample, along the first dimension that is not 1 long.
%
% y = downsample(x, n)
% y = downsample(x, n, phase)    after skipping this many, from 0 to n - 1
%
% Example:
%     y = downsample(1:8, 3)
[x, restore] = as_columns(x, default_dimension(x));
y = restore(x(first_sample(n, varargin):n:end, :));
end
