function out = area(varargin)
% Fill the area under values. The columns of a matrix are stacked.
%
% area(Y)
% area(x, Y)
% area(..., base, name, value)
% h = area(...)
%
% Example:
%     area([1 2; 3 1; 2 2; 4 1])
[ax, args] = take_axes(varargin);
count = leading_data(args);
base = 0;
if count > 1 && isscalar(args{count})
    base = args{count};
    args(count) = [];
end
[x, Y, ~, ~, properties] = bar_arguments(args);
ax = newplot(ax);
h = gobjects(1, size(Y, 2));
for k = 1:numel(h)
    floor = sum(Y(:, 1:k - 1), 2);
    h(k) = newgraphics('area', ax, 'XData', x, 'YData', Y(:, k), 'BaseValue', base, 'BaseData', floor(:, k > 1), ...
        'FaceColor', next_color(ax), properties{:});
end
if ~ishold(ax)
    set(ax, 'Box', 'on', 'Layer', 'top', 'XLimitMethod', 'tight');
end
if nargout > 0
    out = h;
end
end
