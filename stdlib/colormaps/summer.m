function map = summer(varargin)
% A colour map from green to yellow.
%
% map = summer       as long as the current figure's map, or 256 colours
% map = summer(n)
%
% Example:
%     map = summer(8)
t = map_ramp(varargin{:});
map = [t, 0.5 + t / 2, repmat(0.4, size(t))];
end
