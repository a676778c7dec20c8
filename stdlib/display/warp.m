function out = warp(varargin)
% Show an image on a surface.
%
% warp(I)               on a flat one; also RGB
% warp(I, n)            with n levels of grey
% warp(X, map)
% warp(z, ...)          on this surface
% warp(x, y, z, ...)
% h = warp(...)
%
% Example:
%     [x, y, z] = cylinder;
%     warp(x, y, z, imread('pout.tif'))
narginchk(1, 5);
last = varargin{end};
has_map = nargin > 1 && (isscalar(last) || ismatrix(last) && size(last, 2) == 3 && isfloat(last));
[shape, pixels] = deal(varargin(1:end - 1 - has_map), varargin{end - has_map});
if has_map && isscalar(last)
    rgb = true_color(min(floor(im2double(pixels) * last), last - 1) / (last - 1));
else
    rgb = true_color(varargin{end - has_map:end});
end
if isempty(shape)
    shape = {[1 size(pixels, 2)], [1 size(pixels, 1)], zeros(2)};
end
[X, Y, Z] = take_grid(shape);
ax = newplot;
h = surface(ax, X, Y, Z, rgb, 'FaceColor', 'texturemap', 'EdgeColor', 'none');
show_in_space(ax, 'YDir', 'reverse');
if nargout > 0
    out = h;
end
end
