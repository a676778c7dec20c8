function out = viscircles(varargin)
% Draw circles over an image.
%
% viscircles(centres, radii)     one [x y] row and one radius for each
% viscircles(..., name, value)   'Color', 'LineWidth', 'LineStyle', 'EnhanceVisibility'
% viscircles(ax, ...)
% h = viscircles(...)
%
% Example:
%     imshow(eye(40)), viscircles([20 20], 10, 'Color', 'b');
[ax, args] = take_axes(varargin);
if numel(args) < 2 || ~isempty(args{1}) && (size(args{1}, 2) ~= 2 || ~any(numel(args{2}) == [1, size(args{1}, 1)]))
    error('images:viscircles:arguments', 'Give the centres as rows of [x y], and one radius for each.');
end
[centres, radii, angles] = deal(reshape(double(args{1}), [], 2), double(args{2}(:)), [0:2:360, NaN]');
h = draw_outlines(ax, centres(:, 1)' + cosd(angles) * radii', centres(:, 2)' + sind(angles) * radii', args{3:end});
if nargout > 0
    out = h;
end
end
