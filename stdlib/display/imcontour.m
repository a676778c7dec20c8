function [C, h] = imcontour(varargin)
% Draw the contour lines of an image, with its orientation and proportions.
%
% imcontour(I)
% imcontour(I, levels)       as for contour
% imcontour(x, y, I, ...)
% imcontour(..., spec)
% [C, h] = imcontour(...)
%
% Example:
%     imcontour(imread('pout.tif'), 3)
if nargin >= 3 && ~any(cellfun(@is_text_scalar, varargin(1:3)))
    varargin{1} = linspace(varargin{1}(1), varargin{1}(end), size(varargin{3}, 2));
    varargin{2} = linspace(varargin{2}(1), varargin{2}(end), size(varargin{3}, 1));
end
[h, ax] = draw_contours(varargin, {});
set(ax, 'YDir', 'reverse', 'DataAspectRatio', [1 1 1]);
if nargout > 0
    C = get(h, 'ContourMatrix');
end
end
