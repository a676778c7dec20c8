function [names, is_changed] = makeValidName(names, options)
% Turn text into valid variable names.
%
% [names, isChanged] = matlab.lang.makeValidName(text)
% ... = matlab.lang.makeValidName(text, 'ReplacementStyle', style)    'underscore', 'hex' or 'delete'
% ... = matlab.lang.makeValidName(text, 'Prefix', prefix)             for names that start badly; 'x'
%
% Example:
%     names = matlab.lang.makeValidName({'mean area', '2nd', 'a-b'})
arguments
    names
    options.ReplacementStyle = 'underscore'
    options.Prefix {mustBeValidVariableName} = 'x'
end
style = validatestring(options.ReplacementStyle, {'underscore', 'hex', 'delete'}, '', 'ReplacementStyle');
original = as_names(names);
list = cellfun(@(name) valid_name(name, style, char(options.Prefix)), original, 'UniformOutput', false);
[names, is_changed] = renamed_like(names, original, list);
end

function name = valid_name(name, style, prefix)
if isvarname(name)
    return
end
starts_word = [false, isspace(name(1:end - 1))] & cumsum(~isspace(name)) > 1;
name(starts_word) = upper(name(starts_word));
name = name(~isspace(name));
letters = ['a':'z', 'A':'Z'];
for k = flip(find(~ismember(name, [letters, '0':'9', '_'])))
    replacements = struct('underscore', '_', 'hex', sprintf('0x%02X', double(name(k))), 'delete', '');
    name = [name(1:k - 1), replacements.(style), name(k + 1:end)];
end
if iskeyword(name)
    name = [prefix, upper(name(1)), name(2:end)];
elseif isempty(name) || ~any(name(1) == letters)
    name = [prefix, name];
end
name = name(1:min(end, 63));
end
