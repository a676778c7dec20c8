function out = drawcircle(varargin)
% Draw a circle, by dragging from its centre.
%
% roi = drawcircle
% roi = drawcircle('Center', [x y], 'Radius', r)    without the mouse
% roi = drawcircle(ax, name, value)                 'Color', 'LineWidth', 'FaceAlpha', 'Label', 'Visible'
% mask = createMask(roi)                            or for an image, or a size m, n
%
% Example:
%     imshow pout.tif
%     mask = createMask(drawcircle('Center', [120 100], 'Radius', 45));
out = drawn_region(@images.roi.Circle, varargin);
end
