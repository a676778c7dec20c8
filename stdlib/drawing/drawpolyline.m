function out = drawpolyline(varargin)
% Draw a line of several pieces, by clicking along it.
%
% roi = drawpolyline
% roi = drawpolyline('Position', [x y])    without the mouse
% roi = drawpolyline(ax, name, value)      'Color', 'LineWidth', 'FaceAlpha', 'Label', 'Visible'
% mask = createMask(roi)                   or for an image, or a size m, n
%
% Example:
%     imshow pout.tif
%     mask = createMask(drawpolyline('Position', [60 40; 180 60; 120 160]));
out = drawn_region(@images.roi.Polyline, varargin);
end
