function [y, delta] = polyval(p, x, S, mu)
% Evaluate a polynomial at each element.
%
% y = polyval(p, x)                   the highest power comes first in p
% [y, delta] = polyval(p, x, S)       with standard errors, from polyfit's S
% ... = polyval(p, x, S, mu)          at (x - mu(1)) / mu(2)
%
% Example:
%     y = polyval([2 -3 1], 0:3)
mustBeVector(p, 'allow-all-empties');
x = as_float(x);
if nargin > 3
    x = (x - mu(1)) / mu(2);
end
y = zeros(size(x), class(x));
if ~isempty(p)
    y = y + p(1);
end
for k = 2:numel(p)
    y = y .* x + p(k);
end
if nargout > 1
    if nargin < 3 || ~isstruct(S)
        error('MATLAB:polyval:RequiresS', 'Error estimates need the struct S from polyfit.');
    elseif S.df == 0
        warning('MATLAB:polyval:ZeroDOF', 'The fit has no degrees of freedom, so its errors are infinite.');
        delta = Inf(size(x));
    else
        leverage = sum(abs(x(:) .^ (numel(p) - 1:-1:0) / S.R) .^ 2, 2);
        delta = reshape(S.normr * sqrt((1 + leverage) / S.df), size(x));
    end
end
end
