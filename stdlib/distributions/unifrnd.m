function r = unifrnd(varargin)
% Uniform random numbers.
%
% r = unifrnd(low, high)
% r = unifrnd(low, high, m, n, ...)    of this size
%
% Example:
%     r = unifrnd(-1, 1, 1, 3)
[low, high] = draw_parameters(varargin, 2);
r = low + (high - low) .* rand(size(low));
r(low > high) = NaN;
end
