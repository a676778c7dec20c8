function map = prism(varargin)
% A colour map that repeats the six colours of the rainbow.
%
% map = prism       as long as the current figure's map, or 256 colours
% map = prism(n)
%
% Example:
%     map = prism(8)
map = map_cycle([1 0 0; 1 0.5 0; 1 1 0; 0 1 0; 0 0 1; 2/3 0 1], varargin{:});
end
