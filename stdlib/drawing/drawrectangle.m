function out = drawrectangle(varargin)
% Draw a rectangle, by dragging.
%
% roi = drawrectangle
% roi = drawrectangle('Position', [left top width height])    without the mouse
% roi = drawrectangle(ax, name, value)                        'Color', 'LineWidth', 'FaceAlpha', 'Label', 'Visible'
% roi = drawrectangle(..., 'RotationAngle', degrees)          anticlockwise, about its centre
% mask = createMask(roi)                                      or for an image, or a size m, n
%
% Example:
%     imshow pout.tif
%     mask = createMask(drawrectangle('Position', [80 50 80 100]));
out = drawn_region(@images.roi.Rectangle, varargin);
end
