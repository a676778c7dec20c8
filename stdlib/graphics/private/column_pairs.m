function pairs = column_pairs(columns, k, dimensions)
% Column K of each coordinate as name-value pairs. A lone column serves every K, and a lone coordinate is Y.
names = {'XData', 'YData', 'ZData'};
pairs = [names(dimensions - numel(columns) + 1:dimensions); cellfun(@(all) all(:, min(k, end)), columns, 'UniformOutput', false)];
end
