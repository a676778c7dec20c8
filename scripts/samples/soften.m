function A = soften(A, sigma)
% A Gaussian blur of each plane that does not darken the border.
taps = exp(-(-ceil(3 * sigma):ceil(3 * sigma)) .^ 2 / (2 * sigma ^ 2));
A = double(A);
weights = conv2(taps, taps, ones(size(A, 1:2)), 'same');
for k = 1:size(A, 3)
    A(:, :, k) = conv2(taps, taps, A(:, :, k), 'same') ./ weights;
end
end
