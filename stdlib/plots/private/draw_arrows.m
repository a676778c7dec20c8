function h = draw_arrows(dimensions, args)
% What quiver and quiver3 share.
[ax, args] = take_axes(args);
count = leading_data(args);
[data, options] = deal(args(1:count - mod(count, 2)), args(count + 1:end));
style = {};
if mod(count, 2) == 1
    style = {'AutoScale', args{count} ~= 0, 'AutoScaleFactor', args{count}};
end
if numel(data) < 2 * dimensions - 2 || numel(data) > 2 * dimensions
    error('MATLAB:quiver:count', 'Give the components of the vectors, perhaps after their positions.');
end
vectors = data(end - dimensions + 1:end);
[X, Y] = take_grid([data(1:2 * (numel(data) == 2 * dimensions)), vectors(1)]);
tails = [{X, Y}, data(end - dimensions * ones(1, dimensions - 2))];
if ~all(cellfun(@(values) isequal(size(values), size(X)), [tails, vectors]))
    error('MATLAB:quiver:sizeMismatch', 'The positions and the components must have one size.');
end
while ~isempty(options)
    [spec, is_spec] = line_spec(options{1});
    if strcmpi(options{1}, 'off')
        spec = {'AutoScale', 'off'};
    elseif strcmpi(options{1}, 'filled')
        spec = {'MarkerFaceColor', 'auto'};
    elseif ~is_spec
        break
    elseif any(strcmp(spec, 'Marker'))
        spec = [spec, {'ShowArrowHead', 'off', 'LineStyle', '-'}];
    end
    [style, options] = deal([style, spec], options(2:end));
end
ax = newplot(ax);
names = {'XData', 'YData', 'ZData'; 'UData', 'VData', 'WData'};
data = [names(1, 1:dimensions), names(2, 1:dimensions); tails, vectors];
h = newgraphics('quiver', ax, data{:}, 'Color', next_color(ax), style{:}, options{:});
if dimensions == 3
    show_in_space(ax);
elseif ~ishold(ax)
    set(ax, 'Box', 'on');
end
end
