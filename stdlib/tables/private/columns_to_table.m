function T = columns_to_table(columns, stem, options)
% A table of these variables, named after stem unless the options name them.
if isempty(stem)
    stem = 'Var';
end
names = numbered_names(stem, 1:numel(columns));
if isscalar(columns) && ~strcmp(stem, 'Var')
    names = {stem};
end
T = table(columns{:}, 'VariableNames', names, options{:});
end
