function map = gray(varargin)
% A colour map from black to white.
%
% map = gray       as long as the current figure's map, or 256 colours
% map = gray(n)
%
% Example:
%     map = gray(8)
map = repmat(map_ramp(varargin{:}), 1, 3);
end
