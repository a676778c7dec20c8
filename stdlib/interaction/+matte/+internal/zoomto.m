function zoomto(ax, limits)
% Shows [left right low high] of an axes; [] returns to the view from before the first zoom.
names = {'XLim', 'YLim', 'XLimMode', 'YLimMode'};
if ~isappdata(ax, 'Unzoomed')
    setappdata(ax, 'Unzoomed', get(ax, names));
end
whole = getappdata(ax, 'Unzoomed');
% An image is never left for the emptiness around it.
has_image = ~isempty(findobj(ax, 'Type', 'image'));
if isempty(limits) || has_image && diff(limits(1:2)) >= diff(whole{1})
    settings = [names; whole];
    set(ax, settings{:});
    rmappdata(ax, 'Unzoomed');
    return
end
for k = 1:2
    range = limits(2 * k - 1:2 * k);
    if has_image
        range = range + max(whole{k}(1) - range(1), 0) - max(range(2) - whole{k}(2), 0);
    end
    set(ax, names{k}, range);
end
end
