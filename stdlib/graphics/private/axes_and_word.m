function [ax, word] = axes_and_word(args, words)
% The axes that a command such as hold or grid is for, and its word, which is empty if there is none.
if ~isempty(args) && ~is_text_scalar(args{1}) && all(isgraphics(args{1}, 'axes'))
    [ax, args] = deal(handle(args{1}), args(2:end));
else
    [ax, args] = take_axes(args);
end
word = '';
if numel(args) > 1
    error('MATLAB:TooManyInputs', 'Too many input arguments.');
elseif isscalar(args) && (islogical(args{1}) || isnumeric(args{1}))
    word = words{2 - logical(args{1})};
elseif isscalar(args)
    word = validatestring(args{1}, words);
end
end
