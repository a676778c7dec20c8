function map = spring(varargin)
% A colour map from magenta to yellow.
%
% map = spring       as long as the current figure's map, or 256 colours
% map = spring(n)
%
% Example:
%     map = spring(8)
t = map_ramp(varargin{:});
map = [ones(size(t)), t, 1 - t];
end
