function h = with_contours(h)
% Adds a surface's contour lines on the floor of its axes, and gives both objects.
ax = get(h, 'Parent');
names = {'XData', 'YData', 'ZData'};
data = [names; get(h, names)];
limits = get(ax, 'ZLim');
h(2, 1) = newgraphics('contour', ax, data{:}, 'LevelList', contour_levels(data{2, 3}, []), 'ZLocation', limits(1));
end
