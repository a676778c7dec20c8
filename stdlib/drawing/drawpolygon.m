function out = drawpolygon(varargin)
% Draw a polygon, by clicking its corners.
%
% roi = drawpolygon
% roi = drawpolygon('Position', [x y])    without the mouse
% roi = drawpolygon(ax, name, value)      'Color', 'LineWidth', 'FaceAlpha', 'Label', 'Visible'
% mask = createMask(roi)                  or for an image, or a size m, n
%
% Example:
%     imshow pout.tif
%     mask = createMask(drawpolygon('Position', [60 40; 180 60; 120 160]));
out = drawn_region(@images.roi.Polygon, varargin);
end
