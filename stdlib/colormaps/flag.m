function map = flag(varargin)
% A colour map that repeats red, white, blue and black.
%
% map = flag       as long as the current figure's map, or 256 colours
% map = flag(n)
%
% Example:
%     map = flag(8)
map = map_cycle([1 0 0; 1 1 1; 0 0 1; 0 0 0], varargin{:});
end
