function map = white(varargin)
% A colour map that is all white.
%
% map = white       as long as the current figure's map, or 256 colours
% map = white(n)
%
% Example:
%     map = white(8)
map = ones(map_length(varargin{:}), 3);
end
