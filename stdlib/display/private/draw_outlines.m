function h = draw_outlines(ax, x, y, options)
% A group with a line that stands out on any image, since it has a pale rim.
arguments
    ax
    x
    y
    options.Color = 'red'
    options.EdgeColor
    options.LineWidth (1, 1) double {mustBePositive} = 2
    options.LineStyle = '-'
    options.EnhanceVisibility (1, 1) logical = true
    options.DrawBackgroundCircle (1, 1) logical = true
end
if isfield(options, 'EdgeColor')
    options.Color = options.EdgeColor;
end
h = hggroup(ax);
data = {'XData', x(:), 'YData', y(:), 'LineStyle', options.LineStyle};
if options.EnhanceVisibility && options.DrawBackgroundCircle
    newgraphics('line', h, data{:}, 'Color', 'w', 'LineWidth', options.LineWidth + 1);
end
newgraphics('line', h, data{:}, 'Color', options.Color, 'LineWidth', options.LineWidth);
end
