function disp(T)
% Print each variable under its name.
if isempty(T)
    return
end
lines = repmat(' ', T.Height + 3, 0);
margin = repmat(' ', T.Height + 3, 4);
if ~isempty(T.RowNames)
    lines = [margin, char([{''; ''; ''}; T.RowNames])];
end
for k = 1:numel(T.Data)
    body = variable_text(T.Data{k});
    span = max(size(body, 2), numel(T.Names{k}));
    lines = [lines, margin, [centred(T.Names{k}, span); repmat('_', 1, span); blanks(span); centred(body, span)]];
end
lines(3, :) = ' ';
lines = num2cell(lines, 2);
lines{3} = '';
fprintf('%s\n', strjoin(lines', newline));
end

function text = centred(text, span)
spare = span - size(text, 2);
text = [repmat(' ', size(text, 1), floor(spare / 2)), text, repmat(' ', size(text, 1), ceil(spare / 2))];
end

function text = variable_text(x)
if ischar(x) && ismatrix(x)
    text = x;
elseif ~ismatrix(x) || size(x, 2) > 5 || isempty(x) || isstruct(x) || isobject(x) && ~isstring(x)
    text = repmat(size_and_class(rows_of(x, 1)), size(x, 1), 1);
else
    text = column_text(x(:, 1));
    for k = 2:size(x, 2)
        text = [text, repmat(' ', size(x, 1), 4), column_text(x(:, k))];
    end
end
end

function text = column_text(x)
if iscell(x)
    text = char(cellfun(@cell_text, x, 'UniformOutput', false));
    text = [repmat('{', numel(x), 1), text, repmat('}', numel(x), 1)];
elseif isstring(x)
    texts = strcat({'"'}, cellstr(x), {'"'});
    texts(ismissing(x)) = {'<missing>'};
    text = char(texts);
elseif islogical(x)
    words = {'false'; 'true '};
    text = char(words(full(x) + 1));
else
    text = strjust(char(arrayfun(@number_text, full(x), 'UniformOutput', false)), 'right');
end
end

function text = cell_text(value)
if ischar(value) && isrow(value)
    text = ['''' strrep(value, newline, '↵') ''''];
elseif (isnumeric(value) || islogical(value)) && isrow(value) && ~isempty(value) && numel(value) <= 4
    text = ['[' strjoin(arrayfun(@number_text, full(value), 'UniformOutput', false), ' ') ']'];
else
    text = size_and_class(value);
end
end

function text = number_text(x)
if isreal(x) && x == fix(x) && (isinteger(x) || abs(x) < 1e5)
    text = sprintf('%d', x);
else
    text = num2str(x, 5);
end
end

function text = size_and_class(value)
text = [size_text(value) ' ' class(value)];
end
