function count = numArgumentsFromSubscript(T, steps, ~)
% How many values the subscripts give: T.name{:} gives one for each row.
count = 1;
if numel(steps) > 1 && strcmp(steps(end).type, '{}')
    container = subsref(T, steps(1:end - 1));
    if ~istable(container)
        count = numel(container(steps(end).subs{:}));
    end
end
end
