function [groups, properties] = series_groups(args, dimensions)
% Parts the arguments of plot into groups, each with its coordinates as columns and its line spec as pairs,
% and the name-value pairs that follow them.
groups = struct('columns', {}, 'spec', {});
if isempty(args) || is_text_scalar(args{1})
    error('MATLAB:plot:noData', 'The first argument must be the data to draw.');
end
while ~isempty(args) && ~is_text_scalar(args{1})
    count = min(leading_data(args), dimensions);
    [columns, args, spec] = deal(matched_columns(args(1:count), dimensions), args(count + 1:end), {});
    if ~isempty(args) && is_text_scalar(args{1})
        [spec, is_spec] = line_spec(args{1});
        if is_spec
            args(1) = [];
        elseif isscalar(args)
            error('MATLAB:plot:invalidLineSpec', '''%s'' is no combination of a colour, a marker and a line style.', args{1});
        end
    end
    groups(end + 1) = struct('columns', {columns}, 'spec', {spec});
end
properties = args;
end

function data = matched_columns(data, dimensions)
for k = 1:numel(data)
    if ~(isnumeric(data{k}) || islogical(data{k})) || nnz(size(data{k}) > 1) > 2
        error('MATLAB:plot:invalidData', 'The data must be numeric vectors or matrices, not a %s %s.', ...
            size_text(data{k}), class(data{k}));
    end
    data{k} = squeeze(full(double(data{k})));
end
if numel(data) < dimensions && dimensions > 2
    error('MATLAB:plot3:notEnoughData', 'Each line needs X, Y and Z.');
elseif isscalar(data) && ~isreal(data{1})
    data = {real(data{1}), imag(data{1})};
end
data = cellfun(@real, data, 'UniformOutput', false);
is_vector = cellfun(@isvector, data);
lengths = cellfun(@numel, data(is_vector));
if any(lengths == 1) && numel(data) == 2
    % One point against many gives as many lines of one point.
    data(is_vector) = cellfun(@(values) values(:)', data(is_vector), 'UniformOutput', false);
else
    data(is_vector) = cellfun(@(values) values(:), data(is_vector), 'UniformOutput', false);
    for k = find(~is_vector & ~isempty(lengths))
        if size(data{k}, 1) ~= lengths(1)
            data{k} = data{k}.';
        end
    end
end
[rows, columns] = cellfun(@size, data);
if all(rows .* columns == 0)
    data(:) = {zeros(0, 0)};
elseif any(rows ~= rows(1)) || any(columns ~= 1 & columns ~= max(columns))
    error('MATLAB:samelen', 'The coordinates must have the same length, but they have %s points.', ...
        strjoin(string(rows), ' and '));
end
end
