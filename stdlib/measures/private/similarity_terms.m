function [luminance, structure, variances, covariance] = similarity_terms(A, B, sigma, dims, constants)
% The local agreement of two images in brightness, and in contrast and structure together.
% Wang, Bovik, Sheikh and Simoncelli, IEEE Trans. Image Processing 13, 2004.
validateattributes(sigma, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'The width of the window');
local = @(X) gaussian_along(X, sigma, ceil(3 * sigma), dims);
[a, b] = deal(local(A), local(B));
[a2, b2, ab] = deal(a .* a, b .* b, a .* b);
variances = {max(local(A .* A) - a2, 0), max(local(B .* B) - b2, 0)};
covariance = local(A .* B) - ab;
luminance = guarded_ratio(2 * ab, a2 + b2, constants(1));
structure = guarded_ratio(2 * covariance, variances{1} + variances{2}, constants(2));
end
