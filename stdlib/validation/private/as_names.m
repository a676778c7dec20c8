function names = as_names(text)
% Text of any class as a row of character vectors.
if isempty(text) && ~ischar(text)
    names = cell(1, 0);
elseif ischar(text) || isstring(text) || iscellstr(text)
    names = reshape(cellstr(text), 1, []);
elseif iscell(text) && all(cellfun(@is_text_scalar, text(:)))
    names = cellfun(@char, reshape(text, 1, []), 'UniformOutput', false);
else
    error('MATLAB:invalidType', 'Names must be text, not a %s %s.', size_text(text), class(text));
end
end
