function map = jet(varargin)
% A colour map from dark blue through cyan and yellow to dark red.
%
% map = jet       as long as the current figure's map, or 256 colours
% map = jet(n)
%
% Example:
%     map = jet(8)
count = map_length(varargin{:});
rise = ceil(count / 4);
% Each channel is the same trapezium, and they start one rise apart.
start = ceil(rise / 2) - (mod(count, 4) == 1);
steps = (1:count)' - start - [rise, 0, -rise];
map = min(max(min(steps, 3 * rise - steps) / rise, 0), 1);
end
