function [patterns, title, default] = file_dialog_inputs(args, title)
% Reads (filter, title, default). PATTERNS has a row of patterns for each of the filter's entries.
args(end + 1:3) = {''};
patterns = cellstr(args{1});
patterns = regexp(patterns(:, 1), '[^;,\s]+', 'match');
default = char(args{3});
if ~isempty(args{2})
    title = char(args{2});
end
if isempty(default) && is_text_scalar(args{1}) && ~contains(args{1}, '*')
    default = char(args{1});
end
end
