function [heights, places, widths, prominences] = findpeaks(y, varargin)
% The local maxima of a signal. A flat peak counts once, at its start; the ends are not peaks.
%
% [heights, places, widths, prominences] = findpeaks(y)
% [...] = findpeaks(y, x)      at the places x, or with the sampling rate x from 0
% [...] = findpeaks(..., name, value)
%     'MinPeakHeight', 'MinPeakProminence', 'Threshold' (above both neighbours), 'MinPeakDistance',
%     'MinPeakWidth', 'MaxPeakWidth', 'WidthReference' ('halfprom' or 'halfheight'),
%     'SortStr' ('none', 'ascend' or 'descend'), 'NPeaks', 'Annotate' ('peaks' or 'extents')
% findpeaks(...)               plots them
%
% Example:
%     [heights, places] = findpeaks([1 3 2 5 4 4 6 1])
validateattributes(y, {'numeric'}, {'vector', 'real'}, '', 'The signal');
if numel(y) < 3
    error('signal:findpeaks:emptyDataSet', 'The signal must have at least three samples.');
end
[is_row, y, x] = deal(isrow(y), as_float(y(:)), (1:numel(y))');
if mod(numel(varargin), 2) == 1
    if isscalar(varargin{1})
        x = (x - 1) / varargin{1};
    else
        x = double(varargin{1}(:));
    end
    validateattributes(x, {'numeric'}, {'finite', 'increasing', 'numel', numel(y)}, '', 'The places');
    varargin(1) = [];
end
options = named_options(varargin, 'MinPeakHeight', -Inf, 'MinPeakProminence', 0, 'Threshold', 0, 'MinPeakDistance', 0, ...
    'MinPeakWidth', 0, 'MaxPeakWidth', Inf, 'WidthReference', 'halfprom', 'SortStr', 'none', 'NPeaks', Inf, 'Annotate', 'peaks');
from_zero = strcmp(validatestring(options.WidthReference, {'halfprom', 'halfheight'}), 'halfheight');
order = validatestring(options.SortStr, {'none', 'ascend', 'descend'});

starts = find([true; y(2:end) ~= y(1:end - 1)]);
peaks = starts([false; diff(y(starts)) > 0] & [diff(y(starts)) < 0; false]);
peaks = reshape(peaks(y(peaks) > options.MinPeakHeight & (y(peaks) > 0 | ~from_zero) ...
    & y(peaks) - max(y(peaks - 1), y(peaks + 1)) >= options.Threshold), [], 1);
[prominences, spans, levels] = extents(x, y, peaks, options.MinPeakProminence, from_zero);
widths = diff(spans, 1, 2);
kept = find(prominences >= options.MinPeakProminence & widths >= options.MinPeakWidth & widths <= options.MaxPeakWidth);
kept = kept(apart(x(peaks(kept)), y(peaks(kept)), options.MinPeakDistance));
if ~strcmp(order, 'none')
    [~, ranks] = sort(y(peaks(kept)), order);
    kept = kept(ranks);
end
kept = reshape(kept(1:min(options.NPeaks, end)), [], 1);
found = {y(peaks(kept)), x(peaks(kept)), widths(kept), prominences(kept)};
if nargout == 0
    plot(x, y, '-', found{2}, found{1}, 'v');
    if strcmp(validatestring(options.Annotate, {'peaks', 'extents'}), 'extents')
        line([found{2}, found{2}]', [found{1}, found{1} - found{4}]', 'Color', [0.85 0.33 0.1]);
        line(spans(kept, :)', levels(kept, [1 1])', 'Color', [0.93 0.69 0.13]);
    end
    grid on
    return
elseif is_row
    found = cellfun(@transpose, found, 'UniformOutput', false);
end
[heights, places, widths, prominences] = found{:};
end

function [prominences, spans, levels] = extents(x, y, peaks, least, from_zero)
% A peak's base is the higher of the lowest points between it and the next higher value on each side.
[before, after] = deal(lowest_since_higher(y), flip(lowest_since_higher(flip(y))));
prominences = y(peaks) - max(before(peaks), after(peaks));
[levels, limits] = deal(y(peaks) - prominences / 2, repmat([1, numel(y)], numel(peaks), 1));
if from_zero
    % Widths at half the height end at the valley between two peaks.
    levels = y(peaks) / 2;
    prominent = find(prominences >= least);
    for k = 2:numel(prominent)
        [~, lowest] = min(y(peaks(prominent(k - 1)):peaks(prominent(k))));
        [limits(prominent(k - 1), 2), limits(prominent(k), 1)] = deal(peaks(prominent(k - 1)) + lowest - 1);
    end
end
spans = [x(peaks), x(peaks)];
for k = find(isfinite(levels))'
    for side = 1:2
        [j, step] = deal(peaks(k), 2 * side - 3);
        while j ~= limits(k, side) && y(j + step) > levels(k)
            j = j + step;
        end
        spans(k, side) = x(j);
        if j ~= limits(k, side) && isfinite(y(j + step))
            spans(k, side) = x(j) + (x(j + step) - x(j)) * (y(j) - levels(k)) / (y(j) - y(j + step));
        end
    end
end
end

function lowest = lowest_since_higher(y)
% For each sample, the lowest value back to the last higher one; a stack of falling values makes this linear.
[lowest, stack, depth] = deal(y, zeros(size(y)), 0);
for k = 1:numel(y)
    while depth > 0 && y(stack(depth)) <= y(k)
        lowest(k) = min(lowest(k), lowest(stack(depth)));
        depth = depth - 1;
    end
    depth = depth + 1;
    stack(depth) = k;
end
end

function is_kept = apart(places, heights, distance)
% Each peak, from the highest down, removes those within the distance of it.
is_kept = true(size(places));
[~, order] = sort(heights, 'descend');
for k = order(1:end * (distance > 0))'
    if is_kept(k)
        is_kept(abs(places - places(k)) <= distance) = false;
        is_kept(k) = true;
    end
end
end
