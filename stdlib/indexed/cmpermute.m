function [Y, newmap] = cmpermute(X, map, order)
% Reorder the colours of a map, and keep the picture.
%
% [Y, newmap] = cmpermute(X, map)           at random
% [Y, newmap] = cmpermute(X, map, order)    newmap is map(order, :)
%
% Example:
%     [Y, newmap] = cmpermute([1 2; 3 1], eye(3), [3 1 2])
rows = map_rows(X, map);
if nargin < 3
    order = randperm(size(map, 1));
elseif ~isequal(sort(order(:))', 1:size(map, 1))
    error('MATLAB:cmpermute:invalidIndex', 'The order must name each of the %d colours once.', size(map, 1));
end
newmap = map(order, :);
[~, new_rows] = sort(order);
Y = cast(reshape(new_rows(rows), size(X)) - ~isfloat(X), class(X));
end
