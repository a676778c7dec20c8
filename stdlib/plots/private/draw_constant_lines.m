function h = draw_constant_lines(letter, args)
% What xline and yline share.
[ax, args] = take_axes(args);
if isempty(args) || ~isnumeric(args{1})
    error('MATLAB:xline:invalidValue', 'The first argument must be where the line lies.');
end
[values, args, spec, labels] = deal(args{1}, args(2:end), {}, {''});
if ~isempty(args)
    [spec, is_spec] = line_spec(args{1});
    args = args(1 + is_spec:end);
end
if mod(numel(args), 2) == 1
    [labels, args] = deal(args(1), args(2:end));
    if ~isscalar(values) && ~is_text_scalar(labels{1})
        labels = cellstr(labels{1});
    end
end
h = gobjects(numel(values), 1);
for k = 1:numel(h)
    h(k) = newgraphics('constantline', ax, 'InterceptAxis', letter, 'Value', values(k), 'Label', labels{min(k, end)}, spec{:}, args{:});
end
end
