function [names, is_changed] = renamed_like(names, original, list)
% A list of new names in the class and shape in which the old ones came, and which of them differ.
is_changed = ~strcmp(original, list);
if ischar(names)
    names = list{1};
    return
end
is_changed = reshape(is_changed, size(names));
list = reshape(list, size(names));
if isstring(names)
    list = string(list);
end
names = list;
end
