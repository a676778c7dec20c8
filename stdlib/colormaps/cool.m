function map = cool(varargin)
% A colour map from cyan to magenta.
%
% map = cool       as long as the current figure's map, or 256 colours
% map = cool(n)
%
% Example:
%     map = cool(8)
t = map_ramp(varargin{:});
map = [t, 1 - t, ones(size(t))];
end
