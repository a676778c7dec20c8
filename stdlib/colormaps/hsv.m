function map = hsv(varargin)
% A colour map that goes once round the hues, from red.
%
% map = hsv       as long as the current figure's map, or 256 colours
% map = hsv(n)
%
% Example:
%     map = hsv(8)
count = map_length(varargin{:});
sector = 6 * (0:count - 1)' / count;
map = min(max([abs(sector - 3) - 1, 2 - abs(sector - 2), 2 - abs(sector - 4)], 0), 1);
end
