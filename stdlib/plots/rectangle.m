function out = rectangle(varargin)
% Add a rectangle to the axes.
%
% rectangle('Position', [x y width height])
% rectangle(..., name, value)    such as 'EdgeColor', 'FaceColor', 'LineWidth' and 'Curvature' ([1 1] is an ellipse)
% rectangle(ax, ...)
% h = rectangle(...)
%
% Example:
%     imshow(eye(20)), rectangle('Position', [4.5 4.5 8 6], 'EdgeColor', 'g')
[ax, args] = take_axes(varargin);
h = newgraphics('rectangle', ax, args{:});
if nargout > 0
    out = h;
end
end
