function w = window_of(shape, n, sampling)
% A column of n samples of an even function over -1 to 1.
validateattributes(n, {'numeric'}, {'scalar', 'real', 'nonnegative', 'finite'}, '', 'The length');
n = round(double(n));
is_periodic = nargin > 2 && strcmp(validatestring(sampling, {'symmetric', 'periodic'}), 'periodic');
if n <= 1
    w = ones(n, 1);
else
    span = n - 1 + is_periodic;
    w = shape(abs(2 * (0:n - 1)' - span) / span);
end
end
