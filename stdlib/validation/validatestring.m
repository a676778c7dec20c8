function match = validatestring(text, choices, varargin)
% Find the choice that some text names, in any letter case and perhaps cut short.
%
% match = validatestring(text, choices)
% match = validatestring(text, choices, position)
% match = validatestring(text, choices, functionName, variableName, position)
%
% If the text begins several choices, the shortest wins provided that it begins all the others.
%
% Example:
%     method = validatestring('BIL', {'nearest', 'bilinear', 'bicubic'})
names = as_names(choices);
found = {};
if is_text_scalar(text) && strlength(text) > 0
    text = char(text);
    found = [names(strcmp(names, text)), names(strncmpi(names, text, numel(text)))];
end
problem = 'unrecognizedStringChoice';
if ~isempty(found)
    [shortest, best] = min(cellfun('length', found));
    if all(strncmpi(found, found{best}, shortest))
        match = found{best};
        if isstring(choices)
            match = string(match);
        end
        return
    end
    problem = 'ambiguousStringChoice';
end
[prefix, subject] = validation_subject(varargin{:});
if is_text_scalar(text)
    given = ['''' char(text) ''''];
else
    given = ['a ' size_text(text) ' ' class(text)];
end
if ~isempty(found)
    given = [given ', which begins several'];
end
error([prefix problem], '%s must be one of ''%s'', not %s.', subject, strjoin(names, ''', '''), given);
end
