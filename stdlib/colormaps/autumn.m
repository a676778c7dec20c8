function map = autumn(varargin)
% A colour map from red to yellow.
%
% map = autumn       as long as the current figure's map, or 256 colours
% map = autumn(n)
%
% Example:
%     map = autumn(8)
t = map_ramp(varargin{:});
map = [ones(size(t)), t, zeros(size(t))];
end
