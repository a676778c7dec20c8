function m = trimmean(X, percent, varargin)
% The mean without the smallest and the largest values. NaN is left out.
%
% m = trimmean(X, percent)          half of this percentage goes at each end
% m = trimmean(X, percent, flag)    if that is no whole count: 'round' (the default), 'floor' or 'weighted'
% m = trimmean(..., dim)            or a list of dimensions, or 'all'
%
% Example:
%     m = trimmean([1 2 3 4 100], 40)
validateattributes(percent, {'numeric'}, {'scalar', '>=', 0, '<', 100}, '', 'The percentage');
has_flag = ~isempty(varargin) && is_text_scalar(varargin{1}) && ~strcmpi(varargin{1}, 'all');
flag = validatestring(with_defaults(varargin(1:has_flag), 'round'), {'round', 'floor', 'weighted'}, '', 'The flag');
[dims, X] = reduced_dimensions(X, varargin(1 + has_flag:end));
[columns, restore] = pooled_columns(X, dims);
columns = sort(columns, 1);
counts = sum(~isnan(columns), 1);
cut = counts * double(percent) / 200;
if strcmp(flag, 'round')
    cut = ceil(cut - 0.5);
elseif strcmp(flag, 'floor')
    cut = floor(cut);
end
ranks = (1:size(columns, 1))';
weights = max(min(ranks, counts - cut) - max(ranks - 1, cut), 0);
columns(weights == 0) = 0;
m = restore(sum(weights .* columns, 1) ./ sum(weights, 1));
end
