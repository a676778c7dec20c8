function region = drawn_region(make, args)
% A region on the given or the current axes, which the user draws unless the arguments place it.
[ax, args] = take_axes(args);
region = make(ax, args{:});
if ~any(strcmpi(args(1:2:end), 'Position') | strcmpi(args(1:2:end), 'Center'))
    draw(region);
end
end
