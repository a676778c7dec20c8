function [T, order] = sortrows(T, variables, directions)
% Sort by variables, or by 'RowNames', each in the direction 'ascend' or 'descend'.
if nargin < 2
    variables = 1:numel(T.Data);
end
signs = 1;
if isnumeric(variables)
    signs = sign(variables(:)');
    variables = abs(variables);
end
if isequal(variables, 'RowNames') || isequal(variables, T.DimensionNames{1})
    keys = {T.RowNames};
else
    keys = T.Data(variable_indices(T, variables));
end
if nargin > 2
    signs = 1 - 2 * cellfun(@(word) strcmp(validatestring(word, {'ascend', 'descend'}), 'descend'), as_names(directions));
end
signs = signs .* ones(1, numel(keys));
order = (1:T.Height)';
% Stable sorts, from the last key to the first.
for k = numel(keys):-1:1
    key = keys{k}(order, :);
    if iscell(key) || isstring(key)
        [~, ~, ranks] = unique(key);
        key = reshape(ranks, size(key));
    end
    [~, step] = sortrows(key, signs(k) * (1:size(key, 2)));
    order = order(step);
end
T = with_rows(T, order);
end
