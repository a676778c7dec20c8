function results = mapped_points(map, count, coordinates, wanted)
% Applies map, a function of rows of COUNT coordinates, to points given as one array or as an array for each
% coordinate. The results are one array, or an array for each coordinate if several are wanted.
if ~all(cellfun(@isnumeric, coordinates))
    error('images:tform:invalidPoints', 'The points must be numeric.');
elseif isscalar(coordinates)
    points = coordinates{1};
    if iscolumn(points) && numel(points) == count && count > 1
        points = points';
    end
    shape = size(points);
    if shape(end) == count
        shape(end) = [];
    elseif count > 1
        error('images:tform:invalidPoints', 'Each point needs %d coordinates along the last dimension, but the array is %s.', ...
            count, size_text(points));
    end
    points = reshape(points, [], count);
else
    shape = size(coordinates{1});
    if numel(coordinates) ~= count || ~all(cellfun(@(C) isequal(size(C), shape), coordinates))
        error('images:tform:invalidPoints', 'The points must be one array, or %d arrays of one size.', count);
    end
    points = reshape(cat(numel(shape) + 1, coordinates{:}), [], count);
    shape = shape(1:end - iscolumn(coordinates{1}));
end
points = map(as_float(points));
if wanted > 1
    results = arrayfun(@(k) reshape(points(:, k), [shape 1]), 1:size(points, 2), 'UniformOutput', false);
else
    results = {reshape(points, [shape, size(points, 2)])};
end
end
