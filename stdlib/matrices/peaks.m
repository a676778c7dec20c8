function [X, Y, Z] = peaks(x, y)
% A sample surface of three peaks and three pits.
%
% Z = peaks               49-by-49, from -3 to 3
% Z = peaks(n)            n-by-n, or on the grid of a vector
% Z = peaks(X, Y)
% [X, Y, Z] = peaks(...)
% peaks(...)              draws it
%
% Example:
%     Z = peaks(5)
if nargin == 0
    x = 49;
end
if nargin < 2
    if isscalar(x)
        x = linspace(-3, 3, x);
    end
    [x, y] = meshgrid(x);
end
bump = @(u, v) exp(-u .^ 2 - v .^ 2);
Z = 3 * (1 - x) .^ 2 .* bump(x, y + 1) - 10 * (x / 5 - x .^ 3 - y .^ 5) .* bump(x, y) - bump(x + 1, y) / 3;
if nargout == 0
    surf(x, y, Z);
elseif nargout == 1
    X = Z;
else
    [X, Y] = deal(x, y);
end
end
