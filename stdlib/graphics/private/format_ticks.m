function format_ticks(letter, args)
% Labels the present ticks of one axis by a format of sprintf's.
[ax, args] = take_axes(args);
if ~isscalar(args) || ~is_text_scalar(args{1}) || ~contains(args{1}, '%')
    error('MATLAB:rulerFunctions:InvalidFormat', 'The format must be one of sprintf''s, such as ''%%.2f''.');
end
ticks = get(ax, [letter 'Tick']);
labels = arrayfun(@(tick) sprintf(char(args{1}), tick), ticks, 'UniformOutput', false);
set(ax, [letter 'Tick'], ticks, [letter 'TickLabel'], labels);
end
