function [cover, height] = stroke(sides, points, radii)
% How much of each pixel a path covers, and the height of a tube along it. The radius runs through RADII.
radii = interp1(linspace(0, 1, numel(radii) + 1 * isscalar(radii)), [radii, radii(isscalar(radii))], linspace(0, 1, size(points, 1)));
[cover, height] = deal(zeros(sides));
for k = 1:size(points, 1) - 1
    ends = points(k:k + 1, :);
    reach = max(radii(k:k + 1)) + 1;
    x = max(floor(min(ends(:, 1)) - reach), 1):min(ceil(max(ends(:, 1)) + reach), sides(2));
    y = (max(floor(min(ends(:, 2)) - reach), 1):min(ceil(max(ends(:, 2)) + reach), sides(1)))';
    step = diff(ends);
    along = min(max(((x - ends(1, 1)) * step(1) + (y - ends(1, 2)) * step(2)) / (step * step' + eps), 0), 1);
    distance = hypot(x - ends(1, 1) - along * step(1), y - ends(1, 2) - along * step(2));
    radius = radii(k) + along * (radii(k + 1) - radii(k));
    cover(y, x) = max(cover(y, x), min(radius - distance + 0.5, min(2 * radius, 1)));
    height(y, x) = max(height(y, x), sqrt(max(radius .^ 2 - distance .^ 2, 0)));
end
end
