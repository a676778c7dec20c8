function out = image(varargin)
% Show a matrix as an image whose values are rows of the colormap, or an RGB array as it is.
%
% image(C)
% image(x, y, C)             with these coordinates for the first and last pixels
% image(..., name, value)    such as 'AlphaData'
% image('CData', C, ...)     adds it without emptying the axes
% h = image(...)
%
% Example:
%     image(magic(8)), colormap(jet(64))
h = draw_image(varargin, {});
if nargout > 0
    out = h;
end
end
