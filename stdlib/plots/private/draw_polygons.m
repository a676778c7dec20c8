function h = draw_polygons(dimensions, args)
% What fill and fill3 share.
[ax, args] = take_axes(args);
groups = {};
while numel(args) > dimensions && isnumeric(args{1})
    [groups{end + 1}, args] = deal(args(1:dimensions + 1), args(dimensions + 2:end));
end
if isempty(groups)
    error('MATLAB:minrhs', 'Not enough input arguments: give %d coordinates and the colour.', dimensions);
end
ax = newplot(ax);
h = cellfun(@(group) patch(ax, group{:}, args{:}), groups');
if dimensions == 3
    show_in_space(ax);
elseif ~ishold(ax)
    set(ax, 'Box', 'on');
end
end
