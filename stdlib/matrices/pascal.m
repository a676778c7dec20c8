function P = pascal(n, varargin)
% A matrix of binomial coefficients.
%
% P = pascal(n)       symmetric
% P = pascal(n, 1)    its Cholesky factor, with signs that make it its own inverse
% P = pascal(n, 2)    a cube root of the identity
% P = pascal(..., class)
%
% Example:
%     P = pascal(4)
is_class = cellfun(@is_text_scalar, varargin);
[form, type] = deal([varargin{~is_class}, 0], [varargin(is_class), {'double'}]);
mustBeMember(form(1), 0:2);
P = zeros(n);
column = ones(n, 1);
for k = 1:n
    P(k:n, k) = column(1:n - k + 1) * (-1) ^ (k - 1);
    column = cumsum(column);
end
if form(1) == 0
    P = P * P';
elseif form(1) == 2
    P = rot90(P, -1) * (-1) ^ (n + 1);
end
P = cast(P + 0, type{1});
end
