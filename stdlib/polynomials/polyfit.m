function [p, S, mu] = polyfit(x, y, degree)
% Fit a polynomial by least squares.
%
% p = polyfit(x, y, degree)           the highest power comes first
% [p, S] = polyfit(x, y, degree)      S lets polyval estimate errors
% [p, S, mu] = polyfit(x, y, degree)  fits in (x - mu(1)) / mu(2), with x's mean and deviation
%
% Example:
%     p = polyfit(0:4, [1 0 3 10 21], 2)
if numel(x) ~= numel(y)
    error('MATLAB:polyfit:XYSizeMismatch', 'x has %d elements, but y has %d.', numel(x), numel(y));
end
validateattributes(degree, {'numeric'}, {'scalar', 'integer', 'nonnegative'}, '', 'The degree');
[x, y, degree] = deal(as_float(x(:)), as_float(y(:)), double(degree));
if nargout > 2
    mu = [mean(x); std(x)];
    x = (x - mu(1)) / mu(2);
end
V = x .^ (degree:-1:0);
[Q, R] = qr(V, 0);
if degree >= numel(x)
    warning('MATLAB:polyfit:PolyNotUnique', 'The fit is not unique: the degree is not below the number of points.');
elseif rcond(R) < eps(class(R))
    warning('MATLAB:polyfit:RepeatedPointsOrRescale', 'The fit is badly conditioned: lower the degree, or centre and scale x.');
end
states = warning;
restore = onCleanup(@() warning(states));
warning('off', 'all');
p = (R \ (Q' * y)).';
residual = norm(y - V * p.');
S = struct('R', R, 'df', max(numel(y) - degree - 1, 0), 'normr', residual, 'rsquared', 1 - (residual / norm(y - mean(y))) ^ 2);
end
