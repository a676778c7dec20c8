function B = soften(A, sigma)
% A Gaussian blur that does not darken the border.
taps = exp(-(-ceil(3 * sigma):ceil(3 * sigma)) .^ 2 / (2 * sigma ^ 2));
B = conv2(taps, taps, double(A), 'same') ./ conv2(taps, taps, ones(size(A)), 'same');
end
