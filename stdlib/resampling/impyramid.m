function B = impyramid(A, direction)
% The next level of a Gaussian pyramid (Burt and Adelson, 1983).
%
% B = impyramid(A, 'reduce')   ceil(m / 2)-by-ceil(n / 2)
% B = impyramid(A, 'expand')   (2 * m - 1)-by-(2 * n - 1)
%
% Example:
%     B = impyramid(imread('pout.tif'), 'reduce');
narginchk(2, 2);
validateattributes(A, {'numeric', 'logical'}, {'nonempty'}, '', 'A');
% The kernels are shifted so that the first pixels of the two levels coincide.
if strcmp(validatestring(direction, {'reduce', 'expand'}, '', 'The direction'), 'reduce')
    [scale, sides, kernel] = deal(0.5, ceil(size(A, [1 2]) / 2), {@(x) binomial(x - 0.5), 5});
else
    [scale, sides, kernel] = deal(2, 2 * size(A, [1 2]) - 1, {@(x) binomial(2 * x + 0.5), 3});
end
B = imresize(A, scale, kernel, 'OutputSize', sides, 'Antialiasing', false);
end

function weights = binomial(steps)
heights = [6; 4; 1; 0];
weights = heights(min(abs(round(steps)), 3) + 1);
end
