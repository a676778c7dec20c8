function [d, denominator] = polyder(p, q)
% The derivative of a polynomial.
%
% d = polyder(p)
% d = polyder(p, q)                           of the product
% [numerator, denominator] = polyder(p, q)    of the quotient p / q
%
% Example:
%     d = polyder([2 -3 1])
if nargin < 2
    q = 1;
end
[p, q] = deal([0, reshape(p, 1, [])], [0, reshape(q, 1, [])]);
direction = 1 - 2 * (nargout > 1);
d = trimmed(conv(derivative(p), q) + direction * conv(p, derivative(q)));
denominator = trimmed(conv(q, q));
end

function d = derivative(p)
d = [0, p(1:end - 1) .* (numel(p) - 1:-1:1)];
end

function p = trimmed(p)
p = p(min([find(p, 1), end]):end);
end
