function A = gaussian_along(A, sigma, reach, dims, border)
% A Gaussian blur along these dimensions, cut off at REACH pixels. The border repeats unless another is named.
if nargin < 5
    border = 'replicate';
end
for k = 1:numel(dims)
    offsets = -reach(min(k, end)):reach(min(k, end));
    taps = exp(-offsets .^ 2 / (2 * sigma(min(k, end)) ^ 2));
    A = imfilter(A, reshape(taps / sum(taps), [ones(1, dims(k) - 1), numel(taps), 1]), border);
end
end
