function metric = cornermetric(I, varargin)
% How much each pixel is like a corner.
%
% C = cornermetric(I)
% C = cornermetric(I, method)          'Harris' (the default) or 'MinimumEigenvalue'
% C = cornermetric(..., name, value)   'FilterCoefficients' (of the separable window; a Gaussian of 5),
%                                      'SensitivityFactor' (Harris's k; 0.04)
%
% Example:
%     imshow(cornermetric(checkerboard), [])
validateattributes(I, {'numeric', 'logical'}, {'2d', 'real', 'nonempty'}, '', 'The image');
[method, options] = optional_then_named(varargin, 'Harris', 'FilterCoefficients', fspecial('gaussian', [5 1], 1.5), 'SensitivityFactor', 0.04);
method = validatestring(method, {'Harris', 'MinimumEigenvalue'}, '', 'The method');
taps = double(options.FilterCoefficients(:));
validateattributes(options.SensitivityFactor, {'numeric'}, {'scalar', '>', 0, '<', 0.25}, '', 'SensitivityFactor');
if numel(taps) < 3 || mod(numel(taps), 2) == 0
    error('images:cornermetric:invalidFilter', 'FilterCoefficients must have an odd number of elements, at least three.');
end
I = unit_image(I);
[across, down] = deal(imfilter(I, [-1 0 1], 'replicate'), imfilter(I, [-1; 0; 1], 'replicate'));
local = @(A) imfilter(A, taps * taps', 'replicate', 'conv');
[a, b, c] = deal(local(across .^ 2), local(down .^ 2), local(across .* down));
if strcmp(method, 'Harris')
    metric = a .* b - c .^ 2 - options.SensitivityFactor * (a + b) .^ 2;
else
    metric = (a + b - hypot(a - b, 2 * c)) / 2;
end
end
