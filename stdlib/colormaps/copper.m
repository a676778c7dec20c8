function map = copper(varargin)
% A colour map from black to light copper.
%
% map = copper       as long as the current figure's map, or 256 colours
% map = copper(n)
%
% Example:
%     map = copper(8)
map = min(map_ramp(varargin{:}) .* [1.25, 0.7812, 0.4975], 1);
end
