function r = roots(p)
% The roots of a polynomial, as a column.
%
% r = roots(p)    the highest power comes first in p
%
% Example:
%     r = roots([1 -5 6])
mustBeVector(p, 'allow-all-empties');
if ~all(isfinite(p))
    error('MATLAB:roots:NonFiniteInput', 'The coefficients must be finite.');
end
p = as_float(reshape(p, 1, []));
used = find(p);
r = zeros(0, 1, class(p));
if isempty(used)
    return
end
at_zero = zeros(numel(p) - used(end), 1, class(p));
p = p(used(1):used(end));
while any(isinf(p / p(1)))
    p(1) = [];
end
if numel(p) > 1
    r = eig([-p(2:end) / p(1); eye(numel(p) - 2, numel(p) - 1)]);
end
r = [at_zero; r];
end
