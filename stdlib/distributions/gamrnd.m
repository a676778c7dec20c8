function r = gamrnd(varargin)
% Gamma random numbers.
%
% r = gamrnd(shape, scale)
% r = gamrnd(shape, scale, m, n, ...)    of this size
%
% Example:
%     r = gamrnd(3, 2, 1, 3)
[shape, scale] = draw_parameters(varargin, 2);
r = shape;
% Marsaglia and Tsang, ACM Trans. Mathematical Software 26, 2000.
open = find(shape > 0 & shape < Inf);
while ~isempty(open)
    d = double(shape(open)) + (shape(open) < 1) - 1 / 3;
    x = randn(size(d));
    v = max(1 + x ./ sqrt(9 * d), 0) .^ 3;
    r(open) = d .* v;
    open = open(log(rand(size(d))) >= x .^ 2 / 2 + d .* (1 - v + log(v)));
end
small = find(shape > 0 & shape < 1);
r(small) = r(small) .* rand(size(small)) .^ (1 ./ shape(small));
r = r .* scale;
r(shape < 0 | scale < 0) = NaN;
end
