function [names, is_changed] = makeUniqueStrings(names, excluded, longest)
% Make names distinct by adding _1, _2 and so on.
%
% [names, isChanged] = matlab.lang.makeUniqueStrings(names)
% ... = matlab.lang.makeUniqueStrings(names, excluded)    also avoids these names
% ... = matlab.lang.makeUniqueStrings(names, indices)     changes only these elements
% ... = matlab.lang.makeUniqueStrings(names, excluded, maxLength)
%
% Example:
%     names = matlab.lang.makeUniqueStrings({'a', 'b', 'a'})
arguments
    names
    excluded = {}
    longest = Inf
end
list = as_names(names);
original = list;
free = 1:numel(list);
if isnumeric(excluded) || islogical(excluded)
    free = free(excluded);
    excluded = list(setdiff(1:numel(list), free));
end
taken = as_names(excluded);
if longest < Inf
    list(free) = cellfun(@(name) name(1:min(end, longest)), list(free), 'UniformOutput', false);
end
[~, first] = unique(list(free), 'first');
clashes = true(size(free));
clashes(first) = false;
clashes = clashes | ismember(list(free), taken);
taken = [taken, list];
for k = free(clashes)
    stem = list{k};
    number = 0;
    while any(strcmp(list{k}, taken))
        number = number + 1;
        suffix = sprintf('_%d', number);
        if numel(suffix) > longest
            error('MATLAB:makeUniqueStrings:CannotMakeUnique', 'The names cannot be distinct in %d characters.', longest);
        end
        list{k} = [stem(1:min(end, longest - numel(suffix))), suffix];
    end
    taken{end + 1} = list{k};
end
[names, is_changed] = renamed_like(names, original, list);
end
