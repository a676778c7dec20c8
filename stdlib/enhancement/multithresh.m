function [levels, effectiveness] = multithresh(A, count)
% The thresholds that best split an image's histogram into several classes, by Otsu's measure.
%
% levels = multithresh(A)          one threshold, in the class and the range of A
% levels = multithresh(A, count)   up to 20, for imquantize
% [levels, effectiveness] = multithresh(...)   the share of the variance that they explain
%
% Example:
%     levels = multithresh(imread('pout.tif'), 2)
if nargin < 2
    count = 1;
end
validateattributes(A, {'numeric'}, {'real'}, '', 'A');
validateattributes(count, {'numeric'}, {'scalar', 'integer', 'positive', '<=', 20}, '', 'The number of thresholds');
count = double(count);
values = A(~isnan(A));
[low, high] = bounds(double(values(isfinite(values))), 'all');
counts = 0;
if low < high
    counts = imhist(mat2gray(values(:), [low high]));
end
if nnz(counts) <= count
    warning('images:multithresh:degenerateInput', 'A has too few different values for %d thresholds.', count);
    levels = unique(double(values(:)))';
    spare = setdiff(1:count + numel(levels), levels);
    levels = cast(sort([levels(1:min(end, count)), spare(1:count - numel(levels))]), class(A));
    effectiveness = 0;
    return
end

% A class of the occupied bins i to j explains score(i, j). The best sum is found class by class.
bins = find(counts) - 1;
shares = counts(bins + 1) / sum(counts);
offsets = bins - shares' * bins;
[weight, moment] = deal(cumsum([0; shares]), cumsum([0; shares .* offsets]));
score = (moment(2:end)' - moment(1:end - 1)).^2 ./ (weight(2:end)' - weight(1:end - 1));
score(tril(true(size(score)), -1)) = -Inf;
best = score(1, :);
previous = zeros(count, numel(bins));
for k = 1:count
    [best, previous(k, :)] = max(best(1:end - 1)' + score(2:end, :), [], 1);
end
ends = [zeros(1, count), numel(bins)];
for k = count:-1:1
    ends(k) = previous(k, ends(k + 1));
end
% Every threshold in the empty bins between two classes is as good, so their mean is taken.
ends = ends(1:count);
levels = cast(low + (bins(ends) + bins(ends + 1) - 1)' / 2 / 255 * (high - low), class(A));
effectiveness = best(end) / (shares' * offsets.^2);
end
