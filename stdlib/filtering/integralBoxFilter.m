function B = integralBoxFilter(J, varargin)
% The means of the rectangles that lie wholly inside an image, from its integral image.
%
% B = integralBoxFilter(J)          3-by-3
% B = integralBoxFilter(J, [m n])   one or two odd lengths
% B = integralBoxFilter(..., 'NormalizationFactor', factor)   multiplies the sums; 1 / (m * n) by default
%
% Example:
%     B = integralBoxFilter(integralImage(magic(5)))
validateattributes(J, {'double'}, {'real', 'nonempty'}, '', 'The integral image');
[sides, pairs] = leading_numbers(varargin, 3);
validateattributes(sides, {'numeric'}, {'vector', 'positive', 'odd'}, '', 'The filter''s size');
[m, n] = deal(double(sides(1)), double(sides(end)));
if numel(sides) > 2 || m >= size(J, 1) || n >= size(J, 2)
    error('images:integralBoxFilter:invalidFilterSize', 'The filter''s size must be one or two lengths that fit in the image.');
end
options = named_options(pairs, 'NormalizationFactor', 1 / (m * n));
validateattributes(options.NormalizationFactor, {'numeric'}, {'scalar', 'real'}, '', 'NormalizationFactor');
B = J(m + 1:end, :, :) - J(1:end - m, :, :);
B = (B(:, n + 1:end, :) - B(:, 1:end - n, :)) * double(options.NormalizationFactor);
B = reshape(B, [size(B, [1 2]), size(J, 3:max(ndims(J), 3))]);
end
