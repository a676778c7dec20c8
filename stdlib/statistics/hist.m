function [counts, centres] = hist(varargin)
% Count values in bins given by their centres, or draw the counts.
%
% [counts, centres] = hist(y)     10 equal bins; each column of a matrix is counted by itself
% ... = hist(y, n)                n equal bins
% ... = hist(y, centres)          the outer bins reach to infinity
% hist(...)                       draws bars, in the axes that come first if any do
%
% Example:
%     [counts, centres] = hist([1 2 2 3 9], 4)
has_axes = nargin > 1 && ~isnumeric(varargin{1}) && ~islogical(varargin{1}) && ~ischar(varargin{1});
narginchk(1, 2 + has_axes);
data = [varargin(1 + has_axes:end), {10}];
[y, bins] = deal(double(data{1}), double(data{2}));
validateattributes(y, {'double'}, {'real'}, '', 'y');
is_vector = isvector(y) || isempty(y);
if is_vector
    y = y(:);
end
y = y(:, :);
if isscalar(bins)
    validateattributes(bins, {'double'}, {'integer', 'positive'}, '', 'The number of bins');
    [middles, edges] = equal_bins(y(isfinite(y)), bins);
else
    validateattributes(bins, {'double'}, {'vector', 'nondecreasing'}, '', 'The centres');
    middles = reshape(bins, 1, []);
    edges = middles(1:end - 1) + diff(middles) / 2;
end
% A value on an edge belongs to the bin below it.
found = zeros(numel(middles) + 1, size(y, 2));
if ~isempty(y)
    found = histc(y, [-Inf, edges + eps(edges), Inf], 1);
end
found = [found(1:end - 2, :); found(end - 1, :) + found(end, :)];
if nargout == 0
    bar(varargin{1:has_axes}, middles, found, 'hist');
elseif is_vector
    [counts, centres] = deal(found', middles);
else
    [counts, centres] = deal(found, middles');
end
end

function [middles, edges] = equal_bins(values, count)
[low, high] = bounds(values(:));
if isempty(values)
    [low, high] = deal(0.5, count + 0.5);
elseif low == high
    [low, high] = deal(low - floor(count / 2) - 0.5, high + ceil(count / 2) - 0.5);
end
step = (high - low) / count;
edges = low + step * (1:count - 1);
middles = [low, edges] + step / 2;
end
