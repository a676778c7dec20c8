function r = poissrnd(varargin)
% Poisson random numbers.
%
% r = poissrnd(lambda)               with the mean lambda
% r = poissrnd(lambda, m, n, ...)    of this size
%
% Example:
%     r = poissrnd(4, 1, 3)
FEW = 15;
r = draw_parameters(varargin, 1);
r(r < 0) = NaN;
valid = isfinite(r);
left = double(reshape(r(valid), [], 1));
counts = zeros(size(left));
% The time of a late arrival settles most of the count at once; Knuth, Seminumerical Algorithms, 3.4.1.
many = find(left > FEW);
while ~isempty(many)
    arrivals = floor(7 / 8 * left(many));
    time = gamrnd(arrivals, 1);
    is_past = time >= left(many);
    arrivals(is_past) = binornd(arrivals(is_past) - 1, left(many(is_past)) ./ time(is_past));
    counts(many) = counts(many) + arrivals;
    left(many) = max(left(many) - time, 0);
    many = many(left(many) > FEW);
end
r(valid) = counts + poisson_by_products(left);
end
