function light = illumwhite(A, varargin)
% Estimate the colour of the light, supposing that the brightest part of the scene is white.
%
% light = illumwhite(A)
% light = illumwhite(A, percent)        without this share of the brightest; 1
% light = illumwhite(..., 'Mask', BW)   from these pixels
%
% Example:
%     light = illumwhite(imread('onion.png'))
[percent, options] = optional_then_named(varargin, 1, 'Mask', true(size(A, 1:2)));
validateattributes(percent, {'numeric'}, {'scalar', '>=', 0, '<', 100}, '', 'The percentage');
rows = sort(masked_colors(A, options.Mask), 1);
light = rows(end - floor(size(rows, 1) * double(percent) / 100), :);
end
