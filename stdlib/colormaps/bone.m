function map = bone(varargin)
% A colour map of greys with a tinge of blue.
%
% map = bone       as long as the current figure's map, or 256 colours
% map = bone(n)
%
% Example:
%     map = bone(8)
map = (7 * gray(varargin{:}) + fliplr(hot(varargin{:}))) / 8;
end
