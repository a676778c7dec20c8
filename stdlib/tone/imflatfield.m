function J = imflatfield(I, sigma, varargin)
% Remove slow shading from a grey or RGB image, and keep its mean brightness.
%
% J = imflatfield(I, sigma)                the shading is a Gaussian blur with this deviation, or one for each axis
% J = imflatfield(I, sigma, mask)          only within the mask
% J = imflatfield(..., 'FilterSize', n)    odd; 2 * ceil(2 * sigma) + 1
%
% Example:
%     imshow(imflatfield(imread('rice.png'), 30))
validateattributes(sigma, {'numeric'}, {'vector', 'positive', 'finite'}, '', 'sigma');
[mask, options] = optional_then_named(varargin, true(size(I, 1:2)), 'FilterSize', 2 * ceil(2 * double(sigma)) + 1);
validateattributes(mask, {'numeric', 'logical'}, {'size', size(I, 1:2)}, '', 'The mask');
validateattributes(options.FilterSize, {'numeric'}, {'positive', 'odd'}, '', 'FilterSize');
[A, restore] = grey_or_rgb(I);
blurred = @(X) gaussian_along(X, double(sigma), (size_pair(options.FilterSize, 'FilterSize') - 1) / 2, 1:2, 'symmetric');
[brightness, mask] = deal(max(A, [], 3), mask ~= 0);
shading = blurred(brightness .* mask);
if ~all(mask(:))
    shading = shading ./ blurred(double(mask));
end
gain = mean(brightness(mask)) ./ shading;
gain(~mask | ~isfinite(gain)) = 1;
J = restore(A .* gain);
end
