function light = illumgray(A, varargin)
% Estimate the colour of the light, supposing that the scene is grey on average.
%
% light = illumgray(A)
% light = illumgray(A, percent)        without this share of the darkest and of the brightest; 1, or [bottom top]
% light = illumgray(..., name, value)  'Mask' (the pixels to use), 'Norm' (the order of the mean; 1)
%
% Example:
%     light = illumgray(imread('onion.png'))
[percent, options] = optional_then_named(varargin, 1, 'Mask', true(size(A, 1:2)), 'Norm', 1);
validateattributes(options.Norm, {'numeric'}, {'scalar', 'positive'}, '', 'Norm');
validateattributes([percent(:); percent(1) + percent(end)], {'numeric'}, {'>=', 0, '<', 100}, '', 'The percentages, and their sum,');
rows = sort(masked_colors(A, options.Mask), 1);
left_out = floor(size(rows, 1) * double(percent) / 100);
is_kept = rows >= rows(left_out(1) + 1, :) & rows <= rows(end - left_out(end), :);
light = vecnorm(rows .* is_kept, options.Norm, 1) ./ sum(is_kept, 1) .^ (1 / options.Norm);
end
