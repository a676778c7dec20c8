function map = winter(varargin)
% A colour map from blue to green.
%
% map = winter       as long as the current figure's map, or 256 colours
% map = winter(n)
%
% Example:
%     map = winter(8)
t = map_ramp(varargin{:});
map = [zeros(size(t)), t, 1 - t / 2];
end
