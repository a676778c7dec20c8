function out = drawpoint(varargin)
% Draw a point, by clicking.
%
% roi = drawpoint
% roi = drawpoint('Position', [x y])    without the mouse
% roi = drawpoint(ax, name, value)      'Color', 'LineWidth', 'FaceAlpha', 'Label', 'Visible'
% mask = createMask(roi)                or for an image, or a size m, n
%
% Example:
%     imshow pout.tif
%     mask = createMask(drawpoint('Position', [60 40]));
out = drawn_region(@images.roi.Point, varargin);
end
