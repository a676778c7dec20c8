function [counts, order] = confusionmat(known, predicted, options)
% Count how often each known class was predicted as each class.
%
% C = confusionmat(known, predicted)    a row for each known class; NaN and empty text are left out
% C = confusionmat(known, predicted, 'Order', classes)
% [C, classes] = confusionmat(...)      numbers in rising order, text in the order of its first appearance
%
% Example:
%     C = confusionmat([1 1 2 2], [1 2 2 2])
arguments
    known
    predicted
    options.Order = []
end
if isnumeric(known) || islogical(known)
    labels = {known(:), predicted(:)};
    order = unique(vertcat(labels{:}));
    order(isnan(order)) = [];
else
    labels = {reshape(cellstr(known), [], 1), reshape(cellstr(predicted), [], 1)};
    order = unique(vertcat(labels{:}), 'stable');
    order(cellfun(@isempty, order)) = [];
end
if numel(labels{1}) ~= numel(labels{2})
    error('stats:confusionmat:GroupSizeMismatch', 'There are %d known classes, but %d predicted ones.', cellfun(@numel, labels));
elseif ~isempty(options.Order)
    if ~all(ismember(order, options.Order))
        error('stats:confusionmat:OrderInsufficientLevels', 'Order must hold every class that occurs.');
    end
    order = options.Order(:);
end
[~, rows] = ismember(labels{1}, order);
[~, columns] = ismember(labels{2}, order);
pairs = [rows, columns];
counts = accumarray(pairs(all(pairs, 2), :), 1, numel(order) * [1 1]);
end
