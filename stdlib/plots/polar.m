function out = polar(varargin)
% Draw radius against angle, on a round grid.
%
% polar(theta, rho)    theta in radians
% polar(theta, rho, spec, name, value)
% polar(rho)
% h = polar(...)
%
% Example:
%     theta = linspace(0, 2 * pi);
%     polar(theta, abs(sin(2 * theta)))
[ax, args] = take_axes(varargin);
[groups, properties] = series_groups(args, 2);
series = {};
for group = groups
    data = [{linspace(0, 2 * pi, size(group.columns{1}, 1))'}, group.columns];
    series(end + 1, :) = {data{end} .* cos(data{end - 1}), data{end} .* sin(data{end - 1}), group.spec};
end
ax = newplot(ax);
if isempty(get(ax, 'Children'))
    draw_grid(ax, max(cellfun(@(x, y) max([hypot(x(:), y(:)); realmin]), series(:, 1), series(:, 2))));
end
h = gobjects(0, 1);
for k = 1:size(series, 1)
    h = [h; line(ax, series{k, 1:2}, 'Color', next_color(ax), series{k, 3}{:}, properties{:})];
end
if nargout > 0
    out = h;
end
end

function draw_grid(ax, largest)
steps = 10 ^ floor(log10(largest / 5)) * [1 2 5 10];
step = steps(find(largest ./ steps <= 5, 1));
rings = step * (1:ceil(largest / step - 1e-9));
[around, spokes, reach] = deal((0:3:360)', 0:30:330, rings(end));
hidden = {'HandleVisibility', 'off'};
patch(ax, reach * cosd(around), reach * sind(around), 'w', 'EdgeColor', [0.15 0.15 0.15], hidden{:});
line(ax, cosd(around) * rings, sind(around) * rings, 'Color', [0.15 0.15 0.15 0.15], hidden{:});
line(ax, [0; reach] * cosd(spokes), [0; reach] * sind(spokes), 'Color', [0.15 0.15 0.15 0.15], hidden{:});
[across, down] = deal({'right', 'center', 'left'}, {'top', 'middle', 'bottom'});
for angle = spokes
    text(ax, 1.03 * reach * cosd(angle), 1.03 * reach * sind(angle), string(angle), 'FontSize', 9, hidden{:}, ...
        'HorizontalAlignment', across{2 + sign(cosd(angle))}, 'VerticalAlignment', down{2 + sign(sind(angle))});
end
text(ax, rings * cosd(80), rings * sind(80), string(rings), 'FontSize', 7, 'VerticalAlignment', 'top', hidden{:});
set(ax, 'Visible', 'off', 'DataAspectRatio', [1 1 1], 'XLim', 1.25 * [-reach reach], 'YLim', 1.25 * [-reach reach]);
end
