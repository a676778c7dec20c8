function [out, second] = title(varargin)
% Put a title above the axes.
%
% title(text)                 a cell array gives several lines; TeX such as \sigma and x_1 works
% title(text, subtitle)
% title(..., name, value)     such as 'FontSize', 'Color' and 'Interpreter'
% title(target, ...)          of an axes, a legend, a colour bar or a tiled layout
% [t, s] = title(...)
%
% Example:
%     imshow(eye(8)), title('Smoothed with \sigma = 2')
has_target = nargin > 1 && (isobject(varargin{1}) || isscalar(varargin{1}) && isgraphics(varargin{1}, 'axes'));
if mod(nargin - has_target, 2) == 0 && nargin > 0
    second = write_label('Subtitle', varargin([1:has_target, has_target + 2:end]));
    varargin(has_target + 2) = [];
end
h = write_label('Title', varargin);
if nargout > 0
    out = h;
end
if nargout > 1
    second = get(get(h, 'Parent'), 'Subtitle');
end
end
