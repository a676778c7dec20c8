function [h, ax] = draw_series(type, dimensions, args, style)
% Makes objects of a type from the arguments of plot or plot3. STYLE holds the pairs that they start with.
if nargin < 4
    style = {};
end
[ax, args] = take_parent(args, 'axes');
[groups, properties] = series_groups(args, dimensions);
ax = newplot(ax);
h = gobjects(0, 1);
for group = groups
    spec = group.spec;
    if ~strcmp(type, 'line') && ~isempty(spec) && isequal(spec(end - 1:end), {'LineStyle', 'none'})
        % A marker alone takes the line away only where the line is all that there is.
        spec(end - 1:end) = [];
    end
    for k = 1:max(cellfun('size', group.columns, 2))
        data = column_pairs(group.columns, k, dimensions);
        h(end + 1, 1) = newgraphics(type, ax, data{:}, 'Color', next_color(ax), style{:}, spec{:}, properties{:});
    end
end
if ~strcmp(get(ax, 'NextPlot'), 'add')
    if dimensions == 3
        set(ax, 'View', [-37.5 30]);
    else
        set(ax, 'Box', 'on');
    end
end
end
