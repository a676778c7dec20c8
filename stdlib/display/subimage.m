function out = subimage(varargin)
% Show an image in true colour, so that it depends on no colormap.
%
% subimage(I)
% subimage(X, map)
% subimage(x, y, ...)
% h = subimage(...)
%
% Example:
%     subimage(uint8(magic(4)), jet(17))
narginchk(1, 4);
placing = varargin(1:2 * (nargin > 2));
h = image(placing{:}, true_color(varargin{numel(placing) + 1:end}));
axis(get(h, 'Parent'), 'image');
if nargout > 0
    out = h;
end
end
