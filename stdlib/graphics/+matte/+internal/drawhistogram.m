function drawhistogram(counts, centres, map)
% What imhist draws: stems over a ramp of the grey levels, or of the colours of MAP.
h = stem(centres, counts, 'Marker', 'none');
ax = get(h, 'Parent');
limits = [centres(1), max(centres(end), centres(1) + 1)];
if isempty(map)
    map = gray(numel(counts));
end
if numel(counts) < 32
    limits = limits + [-0.5 0.5] * diff(limits) / max(numel(counts) - 1, 1);
end
% A few very full bins would flatten all the others, so they may run off the top.
top = 2.5 * sqrt(mean(counts .^ 2));
set(ax, 'XLim', limits, 'CLim', limits, 'Colormap', map, 'Box', 'off');
if max(counts) > top
    set(ax, 'YLim', [0 top]);
end
if isempty(findall(get(ax, 'Parent'), 'Attached', 'on', 'Axes', ax))
    newgraphics('colorbar', get(ax, 'Parent'), 'Axes', ax, 'Location', 'southoutside', 'Attached', 'on', ...
        'HandleVisibility', 'off');
end
end
