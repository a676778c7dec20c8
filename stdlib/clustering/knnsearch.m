function [rows, distances] = knnsearch(X, Y, varargin)
% The rows of X that are nearest to each row of Y.
%
% [rows, distances] = knnsearch(X, Y)
% [...] = knnsearch(..., name, value)
%     'K'             how many, nearest first; 1
%     'Distance'      as for pdist, with 'P', 'Cov' or 'Scale' as its parameter
%     'IncludeTies'   true adds those as near as the last, and gives cell arrays
%
% 'NSMethod', 'BucketSize' and 'SortIndices' only tune a search, and leave the result valid: every row is tried.
%
% Example:
%     [rows, distances] = knnsearch([0 0; 10 0; 0 10], [7 4])
options = named_options(varargin, 'K', 1, 'Distance', 'euclidean', 'P', [], 'Cov', [], 'Scale', [], 'IncludeTies', false, ...
    'NSMethod', 'exhaustive', 'BucketSize', 50, 'SortIndices', true);
validatestring(options.NSMethod, {'exhaustive', 'kdtree'}, '', 'NSMethod');
measure = distance_measure(X, options.Distance, [options.P, options.Cov, options.Scale]);
validateattributes(Y, {'numeric', 'logical'}, {'2d', 'real', 'ncols', size(X, 2)}, '', 'Y');
[distances, rows] = nearest_rows(measure, X, Y, options.K, 1);
[rows, distances] = deal(rows', distances');
if options.IncludeTies
    [rows, distances] = deal(num2cell(rows, 2), num2cell(distances, 2));
    for k = 1:size(Y, 1)
        [sorted, order] = sort(measure(X, Y(k, :))');
        is_near = sorted <= sorted(numel(rows{k}));
        [rows{k}, distances{k}] = deal(order(is_near), sorted(is_near));
    end
end
end
