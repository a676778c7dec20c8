function [J, thickness, light] = imreducehaze(I, varargin)
% Remove haze from a grey or RGB image.
%
% [J, thickness, light] = imreducehaze(I)
% [...] = imreducehaze(I, amount)         from 0 to 1; 1
% [...] = imreducehaze(..., name, value)
%     'Method'                'simpledcp' (from each pixel's darkest channel) or 'approxdcp' (from patches)
%     'AtmosphericLight'      the colour of the haze, from 0 to 1
%     'ContrastEnhancement'   'global', 'boost' or 'none'
%     'BoostAmount'           0.1
%
% Example:
%     imshow(imreducehaze(imread('autumn.tif') / 2 + 110))
[amount, options] = optional_then_named(varargin, 1, 'Method', 'simpledcp', 'AtmosphericLight', [], ...
    'ContrastEnhancement', 'global', 'BoostAmount', 0.1);
validateattributes([amount, options.BoostAmount], {'numeric'}, {'numel', 2, '>=', 0, '<=', 1}, '', 'Each amount');
enhancement = validatestring(options.ContrastEnhancement, {'global', 'boost', 'none'}, '', 'ContrastEnhancement');
side = 1;
if strcmp(validatestring(options.Method, {'simpledcp', 'approxdcp'}, '', 'Method'), 'approxdcp')
    side = 2 * ceil(min(size(I, 1:2)) / 60) + 1;
end
[A, restore] = grey_or_rgb(I);
light = with_defaults({options.AtmosphericLight}, haziest_color(A));
validateattributes(light, {'numeric'}, {'numel', size(A, 3), '>=', 0, '<=', 1}, '', 'AtmosphericLight');
veil = reshape(max(double(light), eps), 1, 1, []);
thickness = haze_thickness(min(min(A ./ veil, [], 3), 1), mean(A, 3), side);
% A trace of haze is kept, for depth.
J = min(max(veil + (A - veil) ./ max(1 - 0.9 * amount * thickness, 0.1), 0), 1);
if amount > 0 && strcmp(enhancement, 'global')
    limits = stretchlim(J(:), 0.001);
    J = min(max((J - limits(1)) / diff(limits), 0), 1) .^ (1 - amount / 4);
elseif amount > 0 && strcmp(enhancement, 'boost')
    J = min(J .* (1 + options.BoostAmount * thickness), 1);
end
J = restore(J);
end

function color = haziest_color(A)
darkest = imerode(min(A, [], 3), ones(2 * ceil(min(size(A, 1:2)) / 60) + 1));
[~, haziest] = maxk(darkest(:), ceil(numel(darkest) / 1000));
colors = reshape(A, [], size(A, 3));
color = min(max(mean(colors(haziest, :), 1), 0), 1);
end
