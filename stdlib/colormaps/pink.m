function map = pink(varargin)
% A colour map of sepia tones.
%
% map = pink       as long as the current figure's map, or 256 colours
% map = pink(n)
%
% Example:
%     map = pink(8)
map = sqrt((2 * gray(varargin{:}) + hot(varargin{:})) / 3);
end
