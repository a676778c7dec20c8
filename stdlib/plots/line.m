function out = line(varargin)
% Add lines to the axes, without emptying it.
%
% line(X, Y)               one line for each column
% line(X, Y, Z)
% line(..., name, value)
% line(ax, ...)
% h = line(...)
%
% Example:
%     imshow(eye(20)), line([2 18], [10 10], 'Color', 'r')
[ax, args] = take_axes(varargin);
count = leading_data(args);
if count == 0
    h = newgraphics('line', ax, 'XData', [0 1], 'YData', [0 1], args{:});
elseif count == 2 || count == 3
    group = series_groups(args(1:count), count);
    h = gobjects(max(cellfun('size', group.columns, 2)), 1);
    order = get(ancestor(ax, 'axes'), 'ColorOrder');
    for k = 1:numel(h)
        data = column_pairs(group.columns, k, count);
        h(k) = newgraphics('line', ax, data{:}, 'Color', order(mod(k - 1, end) + 1, :), args{count + 1:end});
    end
else
    error('MATLAB:line:notEnoughData', 'A line needs X and Y.');
end
if nargout > 0
    out = h;
end
end
