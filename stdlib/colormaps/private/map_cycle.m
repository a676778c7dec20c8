function map = map_cycle(colours, varargin)
% Some colours, repeated over the length of a colour map.
map = colours(mod(0:map_length(varargin{:}) - 1, size(colours, 1)) + 1, :);
end
