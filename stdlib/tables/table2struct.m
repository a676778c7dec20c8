function S = table2struct(T, options)
% Make a struct with a field for each variable of a table.
%
% S = table2struct(T)                     an element for each row
% S = table2struct(T, 'ToScalar', true)   one element, which holds the whole variables
%
% Example:
%     S = table2struct(table([4; 9], 'VariableNames', {'Area'}))
arguments
    T {mustBeA(T, 'table')}
    options.ToScalar (1, 1) logical = false
end
names = T.Properties.VariableNames;
if options.ToScalar
    contents = cellfun(@(name) T.(name), names, 'UniformOutput', false);
else
    contents = table2cell(T);
end
S = cell2struct(contents, matlab.lang.makeUniqueStrings(matlab.lang.makeValidName(names)), 2);
end
