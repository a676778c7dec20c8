function position = getpixelposition(h)
% The position of a figure or an axes in pixels, whatever its units.
%
% position = getpixelposition(h)    [left bottom width height]
%
% Example:
%     position = getpixelposition(gca)
units = get(h, 'Units');
set(h, 'Units', 'pixels');
position = get(h, 'Position');
set(h, 'Units', units);
end
