function [h, ax] = draw_contours(args, style)
% What contour and its kin share.
[ax, args] = take_parent(args, 'axes');
[X, Y, Z, args] = take_grid(args);
if min(size(Z)) < 2
    error('MATLAB:contour:ZMustBeAtLeast2x2', 'Z must be at least 2-by-2.');
end
[levels, spec] = deal([], {});
if ~isempty(args) && isnumeric(args{1})
    [levels, args] = deal(args{1}, args(2:end));
end
if mod(numel(args), 2) == 1
    [spec, args] = deal(line_spec(args{1}), args(2:end));
end
ax = newplot(ax);
h = newgraphics('contour', ax, 'XData', X, 'YData', Y, 'ZData', Z, 'LevelList', contour_levels(Z, levels), style{:}, spec{:}, args{:});
if ~ishold(ax)
    set(ax, 'Box', 'on', 'Layer', 'top');
end
end
