function out = drawellipse(varargin)
% Draw an ellipse, by dragging the box around it.
%
% roi = drawellipse
% roi = drawellipse('Center', [x y], 'SemiAxes', [a b])    without the mouse
% roi = drawellipse(ax, name, value)                       'Color', 'LineWidth', 'FaceAlpha', 'Label', 'Visible'
% mask = createMask(roi)                                   or for an image, or a size m, n
%
% Example:
%     imshow pout.tif
%     mask = createMask(drawellipse('Center', [120 100], 'SemiAxes', [40 55]));
out = drawn_region(@images.roi.Ellipse, varargin);
end
