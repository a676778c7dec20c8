function ramp = map_ramp(varargin)
% A column that rises from 0 to 1 over the length of a colour map.
count = map_length(varargin{:});
ramp = (0:count - 1)' / max(count - 1, 1);
end
