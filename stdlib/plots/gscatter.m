function out = gscatter(varargin)
% Draw points in a colour for each group.
%
% gscatter(x, y, groups)    a number or a name for each point
% gscatter(x, y, groups, colors, markers, sizes)    such as 'rb', 'xo' and [6 8]; colors may be RGB rows; each repeats
% gscatter(x, y, groups, colors, markers, sizes, legend, xname, yname)    legend is 'on' or 'off'
% gscatter(ax, ...)
% h = gscatter(...)
%
% Example:
%     gscatter([1 2 8 9], [1 2 1 2], {'near', 'near', 'far', 'far'})
[ax, args] = take_axes(varargin);
[x, y, groups, colors, markers, sizes, has_legend, x_name, y_name] = with_defaults(args, [], [], [], [], '.', [], 'on', '', '');
validateattributes(x, {'numeric', 'logical'}, {'vector'}, '', 'x');
validateattributes(y, {'numeric', 'logical'}, {'numel', numel(x)}, '', 'y');
[members, names] = grouped(with_defaults({groups}, ones(size(x))));
if numel(members) ~= numel(x)
    error('stats:gscatter:InputSizeMismatch', 'There are %d groups for %d points.', numel(members), numel(x));
end
[colors, markers] = deal(with_defaults({colors}, lines(numel(names))), char(markers));
if is_text_scalar(colors)
    colors = validatecolor(num2cell(char(colors)), 'multiple');
end
sizes = with_defaults({sizes}, 6 + 9 * (markers == '.'));
ax = newplot(ax);
h = gobjects(numel(names), 1);
for k = 1:numel(names)
    h(k) = line(ax, 'XData', x(members == k), 'YData', y(members == k), 'LineStyle', 'none', 'DisplayName', names{k}, ...
        'Color', colors(mod(k - 1, end) + 1, :), 'Marker', markers(mod(k - 1, end) + 1), 'MarkerSize', sizes(mod(k - 1, end) + 1));
end
if strcmp(validatestring(has_legend, {'on', 'off'}), 'on') && ~isempty(groups)
    legend(h, 'Location', 'best');
end
box(ax, 'on');
xlabel(ax, x_name);
ylabel(ax, y_name);
if nargout > 0
    out = h;
end
end

function [members, names] = grouped(groups)
% Numbers come in rising order, and names in that of their first appearance. NaN and empty text are in no group.
if isnumeric(groups) || islogical(groups)
    labels = unique(double(groups(~isnan(groups))));
    [groups, names] = deal(double(groups), compose('%g', labels(:)));
else
    groups = cellstr(groups);
    [labels, names] = deal(unique(groups(~cellfun(@isempty, groups)), 'stable'));
end
[~, members] = ismember(groups(:), labels);
end
