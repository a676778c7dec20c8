function out = drawfreehand(varargin)
% Draw a region, by dragging around it.
%
% roi = drawfreehand
% roi = drawfreehand('Position', [x y])    without the mouse
% roi = drawfreehand(ax, name, value)      'Color', 'LineWidth', 'FaceAlpha', 'Label', 'Visible'
% mask = createMask(roi)                   or for an image, or a size m, n
%
% Example:
%     imshow pout.tif
%     mask = createMask(drawfreehand('Position', [60 40; 180 60; 120 160]));
out = drawn_region(@images.roi.Freehand, varargin);
end
