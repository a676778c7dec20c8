function rows = map_rows(X, map)
% The row of the map for each pixel of an indexed image: integers count from 0, floating point from 1.
validateattributes(X, {'uint8', 'uint16', 'logical', 'single', 'double'}, {'real'}, '', 'The indexed image');
require_colormap(map);
rows = min(max(floor(double(X)) + ~isfloat(X), 1), size(map, 1));
end
