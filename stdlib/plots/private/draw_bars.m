function h = draw_bars(lies, args)
% What bar and barh share.
[ax, args] = take_axes(args);
names = {};
if numel(args) > 1 && (iscellstr(args{1}) || isstring(args{1}))
    [names, args{1}] = deal(cellstr(args{1}), 1:numel(args{1}));
end
[x, Y, width, style, properties] = bar_arguments(args);
ax = newplot(ax);
h = gobjects(1, size(Y, 2));
floors = cumsum(max(Y, 0), 2) .* (Y >= 0) + cumsum(min(Y, 0), 2) .* (Y < 0) - Y;
for k = 1:numel(h)
    if startsWith(style, 'hist')
        h(k) = touching_bars(ax, x, Y(:, k), [k - 1, k] / numel(h), strcmp(style, 'histc'), lies, properties);
    else
        h(k) = newgraphics('bar', ax, 'XData', x, 'YData', Y(:, k), 'BarWidth', width, 'BarLayout', style, ...
            'GroupPlace', [k numel(h)], 'BaseData', floors(:, k(strcmp(style, 'stacked'))), 'Horizontal', lies, ...
            'FaceColor', next_color(ax), properties{:});
        if numel(x) > 150 && ~any(strcmpi(properties, 'EdgeColor'))
            % The outlines of so many bars would hide their colour.
            set(h(k), 'EdgeColor', get(h(k), 'FaceColor'));
        end
    end
end
if ~ishold(ax)
    letter = char('X' + lies);
    set(ax, 'Box', 'on');
    if ~startsWith(style, 'hist') && ~isempty(x)
        spacing = min([diff(unique(x)); 1 / isscalar(unique(x))]);
        set(ax, [letter 'Lim'], [min(x), max(x)] + [-1 1] * spacing * (1.2 - 0.5 * (numel(h) > 1)));
        if numel(x) <= 15 && all(x == fix(x)) || ~isempty(names)
            set(ax, [letter 'Tick'], unique(x));
        end
    end
    if ~isempty(names)
        set(ax, [letter 'TickLabel'], names);
    end
end
end

function h = touching_bars(ax, x, y, share, are_edges, lies, properties)
gaps = [diff(x); 1];
gaps(end) = gaps(max(end - 1, 1));
edges = [x - ~are_edges * gaps([1, 1:end - 1]) / 2; x(end) + gaps(end) / (2 - are_edges)];
sides = edges(1:end - 1)' + share(:) .* diff(edges)';
corners = {sides([1 1 2 2], :), [0; 1; 1; 0] .* y'};
h = newgraphics('patch', ax, 'XData', corners{1 + lies}, 'YData', corners{2 - lies}, 'FaceColor', next_color(ax), properties{:});
end
