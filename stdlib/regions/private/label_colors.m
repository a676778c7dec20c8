function map = label_colors(map, count, is_shuffled)
% At least count colours, from a colormap or a function that makes one.
if ~isnumeric(map)
    map = feval(map, max(count, 1));
end
validateattributes(map, {'numeric'}, {'2d', 'ncols', 3, '>=', 0, '<=', 1}, '', 'The colormap');
if size(map, 1) < count
    error('images:label2rgb:tooManyRegions', 'The colormap has %d colours, but the labels go up to %d.', size(map, 1), count);
end
map = double(map);
if is_shuffled
    % Steps of the golden ratio put labels that are close far apart, and leave the random stream alone.
    [~, order] = sort(mod((1:size(map, 1)) * (sqrt(5) - 1) / 2, 1));
    map(order, :) = map;
end
end
