function map = hot(varargin)
% A colour map from black through red and yellow to white.
%
% map = hot       as long as the current figure's map, or 256 colours
% map = hot(n)
%
% Example:
%     map = hot(8)
count = map_length(varargin{:});
rise = floor(3 / 8 * count);
map = ((1:count)' - [0, rise, 2 * rise]) ./ [rise, rise, count - 2 * rise];
map = min(max(map, 0), 1);
end
