function T = addvars(T, varargin)
% Add variables, with the options 'NewVariableNames', 'Before' and 'After'.
count = find([cellfun(@(x) ischar(x) && isrow(x), varargin), true], 1) - 1;
options = named_options(varargin(count + 1:end), 'NewVariableNames', {}, 'Before', [], 'After', []);
added = numel(T.Data) + (1:count);
names = as_names(options.NewVariableNames);
if isempty(names)
    names = numbered_names('Var', added);
    for k = 1:count
        if ~isempty(inputname(k + 1))
            names{k} = inputname(k + 1);
        end
    end
    names = matlab.lang.makeUniqueStrings(names, T.Names);
end
T = appended(T, varargin(1:count), names);
if ~isempty(options.Before)
    T = movevars(T, added, 'Before', options.Before);
elseif ~isempty(options.After)
    T = movevars(T, added, 'After', options.After);
end
end
