function truesize(varargin)
% Size a figure so that its image is shown pixel for pixel.
%
% truesize
% truesize([rows columns])    so that it covers this many pixels
% truesize(f, ...)
%
% Example:
%     imagesc(rand(200, 300)), truesize
[f, args] = take_figure(varargin);
images = findobj(f, 'Type', 'image');
if isempty(images)
    error('images:truesize:noImage', 'The figure shows no image.');
end
ax = get(images(1), 'Parent');
sides = [args, {size(get(images(1), 'CData'), 1:2)}];
sides = sides{1}([2 1]);
share = getpixelposition(ax) ./ getpixelposition(f);
position = getpixelposition(f);
units = get(f, 'Units');
set(f, 'Units', 'pixels', 'Position', [position(1:2), ceil(sides ./ share(3:4))], 'Units', units);
spans = [diff(get(ax, 'XLim')), diff(get(ax, 'YLim'))];
set(ax, 'DataAspectRatio', [spans ./ sides * sides(1) / spans(1), 1], 'Magnification', sides(1) / spans(1));
end
