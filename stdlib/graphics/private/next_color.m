function color = next_color(ax)
% Takes the next colour of an axes' colour order.
ax = ancestor(ax, 'axes');
order = get(ax, 'ColorOrder');
index = mod(get(ax, 'ColorOrderIndex') - 1, size(order, 1)) + 1;
color = order(index, :);
set(ax, 'ColorOrderIndex', index + 1);
end
