function h = draw_scatter(dimensions, args)
% What scatter and scatter3 share.
[ax, args] = take_axes(args);
count = leading_data(args);
if count < dimensions || count > dimensions + 2
    error('MATLAB:scatter:count', 'Give %d coordinates, and perhaps sizes and colours.', dimensions);
end
group = series_groups(args(1:dimensions), dimensions);
given = [args(dimensions + 1:count), {[], []}];
[sizes, colors, style, args] = deal(given{1}, given{2}, {}, args(count + 1:end));
points = size(group.columns{1}, 1);
if ~any(numel(sizes) == [0 1 points])
    error('MATLAB:scatter:SSize', 'There must be one size, or one for each of the %d points.', points);
elseif isvector(colors) && numel(colors) == points && ~(isrow(colors) && points == 3)
    colors = colors(:);
elseif ~isempty(colors) && ~(size(colors, 2) == 3 && any(size(colors, 1) == [1 points]))
    error('MATLAB:scatter:CSize', 'There must be one colour, or one for each of the %d points.', points);
end
while ~isempty(args)
    [spec, is_spec] = line_spec(args{1});
    if any(strcmpi(args{1}, {'fill', 'filled'}))
        style = [style, {'MarkerFaceColor', 'flat', 'MarkerEdgeColor', 'none'}];
    elseif ~isempty(parsecolor(args{1}))
        colors = parsecolor(args{1});
    elseif is_spec
        spec = struct(spec{:});
        if isfield(spec, 'Color')
            colors = parsecolor(spec.Color);
        end
        if isfield(spec, 'Marker')
            style = [style, {'Marker', spec.Marker}];
        end
    else
        break
    end
    args(1) = [];
end
given = {'SizeData', 'CData'; sizes(:), colors};
ax = newplot(ax);
h = gobjects(1, max(cellfun('size', group.columns, 2)));
for k = 1:numel(h)
    data = column_pairs(group.columns, k, dimensions);
    h(k) = newgraphics('scatter', ax, data{:}, 'CData', next_color(ax), style{:});
    set(h(k), given{:, ~cellfun(@isempty, given(2, :))}, args{:});
end
if dimensions == 3
    show_in_space(ax);
end
end
