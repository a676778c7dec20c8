function out = drawline(varargin)
% Draw a line, by dragging from one end to the other.
%
% roi = drawline
% roi = drawline('Position', [x1 y1; x2 y2])    without the mouse
% roi = drawline(ax, name, value)               'Color', 'LineWidth', 'FaceAlpha', 'Label', 'Visible'
% mask = createMask(roi)                        or for an image, or a size m, n
%
% Example:
%     imshow pout.tif
%     mask = createMask(drawline('Position', [60 40; 180 60]));
out = drawn_region(@images.roi.Line, varargin);
end
