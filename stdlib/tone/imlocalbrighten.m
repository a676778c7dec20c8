function [B, darkness] = imlocalbrighten(A, varargin)
% Brighten the dark parts of a grey or RGB image.
%
% [B, darkness] = imlocalbrighten(A)
% [...] = imlocalbrighten(A, amount)                from 0 to 1; 1
% [...] = imlocalbrighten(..., 'AlphaBlend', true)  keeps more of the original where it is bright
%
% Example:
%     imshow(imlocalbrighten(imread('tire.tif')))
[amount, options] = optional_then_named(varargin, 1, 'AlphaBlend', false);
validateattributes(amount, {'numeric'}, {'scalar', '>=', 0, '<=', 1}, '', 'The amount');
[A, restore] = grey_or_rgb(A);
% The negative of a dark image looks hazy; Dong and others, ICME, 2011.
darkness = haze_thickness(1 - max(A, [], 3), mean(A, 3), 2 * ceil(min(size(A, 1:2)) / 60) + 1);
B = min(A ./ (1 - 0.85 * amount * darkness), 1);
if options.AlphaBlend
    B = A + darkness .* (B - A);
end
B = restore(B);
end
