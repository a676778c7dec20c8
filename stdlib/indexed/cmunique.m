function [Y, newmap] = cmunique(X, map)
% An indexed image with the smallest map that shows the same picture.
%
% [Y, newmap] = cmunique(X, map)
% [Y, newmap] = cmunique(I)         of a grey or an RGB image
%
% The rows of newmap are sorted. Y is uint8 if newmap has at most 256 rows, and double otherwise.
%
% Example:
%     [Y, newmap] = cmunique(magic(4), [gray(8); gray(8)])
if nargin > 1
    [used, ~, rows] = unique(map_rows(X, map));
    map = map(used, :);
elseif isnumeric(X) && ndims(X) <= 3 && any(size(X, 3) == [1 3])
    map = repmat(reshape(unit_image(X), [], size(X, 3)), 1, 3 / size(X, 3));
    rows = 1:size(map, 1);
else
    error('MATLAB:cmunique:invalidImage', 'The image must be numeric, and grey or RGB.');
end
[newmap, ~, new_rows] = unique(map, 'rows');
Y = reshape(new_rows(rows), size(X, 1), size(X, 2));
if size(newmap, 1) <= 256
    Y = uint8(Y - 1);
end
end
