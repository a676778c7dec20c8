function [h, ax] = draw_surface(args, style)
% What surf, mesh and their kin share.
[ax, args] = take_parent(args, 'axes');
data = surface_data(args, style);
ax = newplot(ax);
h = newgraphics('surface', ax, data{:});
show_in_space(ax);
end
