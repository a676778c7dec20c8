function out = light(varargin)
% Add a light to the axes.
%
% light
% light(name, value, ...)    'Position', 'Color' and 'Style'
% h = light(...)
%
% Example:
%     surf(peaks(30)), shading interp, light('Position', [-1 -1 2])
[ax, args] = take_axes(varargin);
h = newgraphics('light', ax, args{:});
if nargout > 0
    out = h;
end
end
