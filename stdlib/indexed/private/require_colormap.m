function require_colormap(map)
% Raises an error unless the value is a colour map.
if ~isfloat(map) || ~isreal(map) || ~ismatrix(map) || isempty(map) || size(map, 2) ~= 3
    error('images:validate:badMapMatrix', 'A colour map must be a floating-point matrix with three columns, not a %s %s.', ...
        size_text(map), class(map));
elseif any(map(:) < 0 | map(:) > 1)
    error('images:validate:badMapValues', 'The values of a colour map must lie from 0 to 1.');
end
end
