function [x, Y, width, style, properties] = bar_arguments(args)
% The arguments of bar and bar3. Y has one row for each x.
count = leading_data(args);
[width, style, properties] = deal(0.8, 'grouped', args(count + 1:end));
if count == 0 || count > 3 || ~all(cellfun(@(data) (isnumeric(data) || islogical(data)) && ismatrix(data), args(1:count)))
    error('MATLAB:bar:invalidData', 'The values must be a numeric vector or matrix.');
elseif count == 3 || count == 2 && isscalar(args{2}) && ~isscalar(args{1})
    [width, count] = deal(args{count}, count - 1);
end
Y = real(full(double(args{count})));
if isvector(Y) && (count == 1 || ~isscalar(args{1})) || count == 2 && size(Y, 1) ~= numel(args{1})
    Y = reshape(Y.', [], 1 + (size(Y, 1) - 1) * ~isvector(Y));
end
x = (1:size(Y, 1))';
if count == 2
    x = double(args{1}(:));
end
if numel(x) ~= size(Y, 1)
    error('MATLAB:bar:sizeMismatch', 'There are %d positions for %d values.', numel(x), size(Y, 1));
end
styles = {'grouped', 'stacked', 'detached', 'hist', 'histc'};
color = {};
while ~isempty(properties)
    [spec, is_spec] = line_spec(properties{1});
    matching = styles(strncmpi(properties{1}, styles, max(strlength(properties{1}), 3)));
    if ~isempty(matching)
        style = matching{1};
    elseif is_spec
        color = [repmat({'FaceColor'}, 1, nnz(strcmp(spec, 'Color'))), spec(find(strcmp(spec, 'Color')) + 1)];
    else
        break
    end
    properties(1) = [];
end
properties = [color, properties];
end
