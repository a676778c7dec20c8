function points = cpcorr(points, fixed_points, moving, fixed)
% Move control points by up to four pixels to where the images correlate best, to a tenth of a pixel.
%
% points = cpcorr(moving_points, fixed_points, moving, fixed)
%
% A point stays where it is if it is near a border, on a flat patch, or without a good match.
%
% Example:
%     I = imread('pout.tif');
%     points = cpcorr([104 98], [104 98], circshift(I, [1 2]), I)
REACH = 5;
[points, fixed_points] = point_pairs(points, fixed_points, 0);
cellfun(@(I) validateattributes(I, {'numeric', 'logical'}, {'2d', 'real'}, '', 'Each image'), {moving, fixed});
for k = 1:size(points, 1)
    template = patch_around(moving, points(k, :), REACH);
    scene = patch_around(fixed, fixed_points(k, :), 2 * REACH);
    if isempty(template) || isempty(scene) || all(template(:) == template(1))
        continue
    end
    [place, height] = subpixel_peak(normxcorr2(template, scene));
    offset = round(10 * place) / 10 - (3 * REACH + 1);
    if height >= 0.5 && all(abs(offset) <= REACH - 1)
        points(k, :) = round(points(k, :)) - offset + fixed_points(k, :) - round(fixed_points(k, :));
    end
end
end

function P = patch_around(I, point, reach)
% Empty if it would cross the border or holds a value that is not finite.
[point, P] = deal(round(point), []);
if all(point > reach & point + reach <= size(I, [2 1]))
    P = double(I(point(2) + (-reach:reach), point(1) + (-reach:reach)));
end
if ~all(isfinite(P(:)))
    P = [];
end
end
