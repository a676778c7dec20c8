function factors = factor(n)
% The prime factors of a number, in rising order.
%
% factors = factor(n)
%
% Example:
%     factors = factor(360)
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'nonnegative'}, '', 'n');
if isfloat(n) && n > flintmax(class(n))
    error('MATLAB:factor:InputOutOfRange', 'n must be at most flintmax; a larger one can be a uint64.');
end
factors = least_factor(n);
while n > factors(end)
    n = n / factors(end);
    factors(end + 1) = least_factor(n);
end
end
