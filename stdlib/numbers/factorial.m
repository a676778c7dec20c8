function F = factorial(N)
% The product of the numbers from 1 to each element.
%
% F = factorial(N)
%
% Example:
%     F = factorial(0:5)
require_naturals(N, 'N');
if isinteger(N)
    products = ones(1, 22, class(N));
    for k = 2:21
        products(k + 1) = products(k) * k;
    end
else
    products = cast(cumprod([1, 1:171]), class(+N));
end
F = reshape(products(min(double(N) + 1, end)), size(N));
end
