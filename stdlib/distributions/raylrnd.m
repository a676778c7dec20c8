function r = raylrnd(varargin)
% Rayleigh random numbers.
%
% r = raylrnd(b)               with the scale b
% r = raylrnd(b, m, n, ...)    of this size
%
% Example:
%     r = raylrnd(2, 1, 3)
scale = draw_parameters(varargin, 1);
r = scale .* hypot(randn(size(scale)), randn(size(scale)));
r(scale < 0) = NaN;
end
