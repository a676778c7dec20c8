function [token, rest] = strtok(text, delimiters)
% Take the first word off some text.
%
% [token, rest] = strtok(text)                words end at white space
% [token, rest] = strtok(text, delimiters)    or at any of these characters
%
% Example:
%     [name, extension] = strtok('photo.png', '.')
if nargin < 2
    delimiters = char([0, 9:13, 32]);
elseif ~ischar(delimiters) && ~isnumeric(delimiters)
    delimiters = strjoin(as_names(delimiters), '');
end
if iscell(text) || isstring(text)
    [token, rest] = deal(text);
    for k = 1:numel(text)
        [token{k}, rest{k}] = strtok(text{k}, delimiters);
    end
    return
end
is_delimiter = any(reshape(text, 1, []) == delimiters(:), 1);
first = find(~is_delimiter, 1);
[token, rest] = deal('');
if ~isempty(first)
    last = first + find([is_delimiter(first + 1:end), true], 1) - 1;
    token = text(first:last);
    if last < numel(text)
        rest = text(last + 1:end);
    end
end
end
