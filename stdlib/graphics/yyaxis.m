function yyaxis(varargin)
% Give the axes a second y axis, and choose the side on which to plot.
%
% yyaxis left, yyaxis right
% yyaxis(ax, ...)
%
% Example:
%     yyaxis left, plot(1:5)
%     yyaxis right, plot(100 ./ (1:5))
[ax, side] = axes_and_word(varargin, {'left', 'right'});
f = get(ax, 'Parent');
left = [get(ax, 'Axes'); ax];
left = left(1);
right = findobj(f, 'Type', 'axes', 'Axes', left);
if isempty(right)
    colors = get(left, 'ColorOrder');
    colors = colors([1 min(2, end)], :);
    right = newgraphics('axes', f, 'Axes', left, 'Color', 'none', 'YAxisLocation', 'right');
    set([left; right], {'YColor', 'ColorOrder'}, repmat(num2cell(colors, 2), 1, 2), 'NextPlot', 'replacechildren');
end
set(ancestor(f, 'figure'), 'CurrentAxes', [left(~strcmp(side, 'right')), right(strcmp(side, 'right'))]);
end
