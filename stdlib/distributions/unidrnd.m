function r = unidrnd(varargin)
% Random whole numbers from 1 up.
%
% r = unidrnd(largest)
% r = unidrnd(largest, m, n, ...)    of this size
%
% Example:
%     r = unidrnd(6, 1, 3)
largest = draw_parameters(varargin, 1);
r = ceil(largest .* rand(size(largest)));
r(largest < 1 | largest ~= fix(largest)) = NaN;
end
