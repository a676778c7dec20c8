function [centers, radii, strengths] = imfindcircles(A, range, varargin)
% Find circles by the circular Hough transform.
%
% centers = imfindcircles(A, radius)      an [x y] for each, the strongest first
% [centers, radii, strengths] = imfindcircles(A, [smallest largest], name, value, ...)
%
% 'ObjectPolarity'    'bright' (the default) or 'dark'
% 'Sensitivity'       from 0 to 1; above the default of 0.85, weaker circles are found too
% 'EdgeThreshold'     the weakest edge, as a fraction of the strongest; by default from graythresh
% 'Method'            how radii are found: 'PhaseCode' (the default) or 'TwoStage'
%
% Example:
%     [center, radius] = imfindcircles(hypot((1:60) - 30, (1:50)' - 25) < 15, [10 20])
validateattributes(A, {'numeric', 'logical'}, {'real', 'nonempty'}, '', 'A');
validateattributes(range, {'numeric'}, {'vector', 'real', 'finite', 'positive', 'nondecreasing'}, '', 'The radius range');
if numel(range) > 2
    error('images:imfindcircles:invalidRadiusRange', 'The radius range must be one or two numbers.');
end
options = named_options(varargin, 'ObjectPolarity', 'bright', 'Sensitivity', 0.85, 'EdgeThreshold', [], 'Method', 'PhaseCode');
validateattributes(options.Sensitivity, {'numeric'}, {'scalar', '>=', 0, '<=', 1}, '', 'Sensitivity');
is_dark = strcmp(validatestring(options.ObjectPolarity, {'bright', 'dark'}, '', 'ObjectPolarity'), 'dark');
range = double(range([1 end]));
is_coded = strcmp(validatestring(options.Method, {'PhaseCode', 'TwoStage'}, '', 'Method'), 'PhaseCode') && range(2) > range(1);

[points, normals, steepness] = edge_points(A, options.EdgeThreshold);
normals = normals * (1 - 2 * is_dark);
% Each edge point votes along its normal. With the logarithm of the radius as a vote's phase, one
% array holds all radii: Atherton and Kerbyson, "Size invariant circle detection", 1999.
shape = size(A, [1 2]);
votes = zeros(shape);
for radius = range(1):0.5:min(range(2), hypot(shape(1), shape(2)))
    targets = round(points + radius * normals);
    targets = targets(all(targets >= 1 & targets <= shape, 2), :);
    weight = 1 / (2 * pi * radius);
    if is_coded
        weight = weight * exp(1i * pi * (2 * log(radius / range(1)) / log(range(2) / range(1)) - 1));
    end
    votes = votes + weight * accumarray(targets, 1, shape);
end

[centers, strengths, places] = strong_peaks(abs(votes), 1 - options.Sensitivity);
if isempty(centers)
    [centers, radii, strengths] = deal([]);
elseif is_coded
    radii = range(1) * (range(2) / range(1)).^((angle(votes(places)) / pi + 1) / 2);
else
    radii = arrayfun(@(k) steepest_ring(steepness, centers(k, :), range), (1:size(centers, 1))');
end
end

function [points, normals, steepness] = edge_points(A, threshold)
% The [row column] of each, and its unit vector towards the brighter side.
if size(A, 3) == 3
    A = rgb2gray(A);
end
validateattributes(A, {'numeric', 'logical'}, {'2d', 'finite'}, '', 'A');
if islogical(A)
    A = imfilter(double(A), fspecial('gaussian', 5, 1.5), 'replicate');
end
down = imfilter(double(A), -fspecial('sobel'), 'replicate');
right = imfilter(double(A), -fspecial('sobel')', 'replicate');
steepness = hypot(down, right);
scaled = steepness / max(max(steepness(:)), realmin);
if isempty(threshold)
    threshold = graythresh(scaled);
end
validateattributes(threshold, {'numeric'}, {'scalar', '>=', 0, '<=', 1}, '', 'EdgeThreshold');
places = find(scaled(:) > threshold);
[rows, columns] = ind2sub(size(A), places(:));
points = [rows, columns];
% On a jagged edge a pixel's own gradient misses the centre, so its neighbours' are averaged in.
normals = reshape(imfilter(cat(3, down, right), [1 2 1]' * [1 2 1], 'replicate'), [], 2);
normals = normals(places, :) ./ vecnorm(normals(places, :), 2, 2);
end

function [centers, strengths, places] = strong_peaks(votes, least)
smooth = votes;
if min(size(votes)) > 5
    smooth = medfilt2(votes, [5 5]);
end
smooth = imhmax(smooth, max(least - eps(least), 0));
peaks = regionprops(imregionalmax(smooth), votes, 'WeightedCentroid');
centers = vertcat(zeros(0, 2), peaks.WeightedCentroid);
centers = centers(all(isfinite(centers), 2), :);
places = sub2ind(size(votes), round(centers(:, 2)), round(centers(:, 1)));
[strengths, order] = sort(reshape(smooth(places), [], 1), 'descend');
order = order(strengths >= least);
[centers, strengths, places] = deal(centers(order, :), strengths(1:numel(order)), places(order));
end

function radius = steepest_ring(steepness, center, range)
% The whole radius at which the mean gradient round the centre is greatest.
radius = range(1);
rows = max(floor(center(2) - range(2)), 1):min(ceil(center(2) + range(2)), size(steepness, 1));
columns = max(floor(center(1) - range(2)), 1):min(ceil(center(1) + range(2)), size(steepness, 2));
rings = reshape(round(hypot(columns - center(1), rows' - center(2))), [], 1);
values = reshape(steepness(rows, columns), [], 1);
is_candidate = rings >= range(1) & rings <= range(2);
if any(is_candidate)
    sums = accumarray(rings(is_candidate), values(is_candidate));
    [~, radius] = max(sums ./ (1:numel(sums))');
end
end
