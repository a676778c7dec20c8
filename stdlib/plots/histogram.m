function out = histogram(varargin)
% Count values in bins, and draw the counts.
%
% histogram(X)
% histogram(X, n)               in n bins
% histogram(X, edges)
% histogram(..., name, value)   'BinWidth', 'BinLimits', 'BinMethod', 'NumBins', 'BinEdges', 'Normalization',
%                               'DisplayStyle', 'Orientation', 'FaceColor', 'FaceAlpha', 'EdgeColor'
% histogram('BinEdges', edges, 'BinCounts', counts)
% h = histogram(...)            h.Values are the heights
%
% Example:
%     histogram(randn(1000, 1), 20)
[ax, args] = take_axes(varargin);
count = leading_data(args);
if mod(numel(args) - count, 2) ~= 0
    error('MATLAB:histogram:ArgNameValueMismatch', 'The option ''%s'' has no value.', args{end});
end
pairs = reshape(args(count + 1:end), 2, []);
if count > 0
    is_binning = ismember(lower(string(pairs(1, :))), ["binwidth" "binlimits" "binmethod" "numbins" "binedges"]);
    [counts, edges] = histcounts(args{1:count}, pairs{:, is_binning});
    pairs = [{'Data', 'BinEdges', 'BinCounts'; args{1}, double(edges), counts}, pairs(:, ~is_binning)];
else
    % The counts come last, since setting the edges counts the data afresh.
    [~, order] = sort(strcmpi(pairs(1, :), 'BinCounts'));
    pairs = pairs(:, order);
end
ax = newplot(ax);
color = next_color(ax);
h = newgraphics('histogram', ax, 'FaceColor', color, pairs{:});
if ~any(strcmpi(pairs(1, :), 'EdgeColor')) && (strcmp(get(h, 'DisplayStyle'), 'stairs') || get(h, 'NumBins') > 150)
    set(h, 'EdgeColor', get(h, 'FaceColor'));
end
if ~ishold(ax)
    set(ax, 'Box', 'on', [char('X' + strcmp(get(h, 'Orientation'), 'horizontal')) 'LimitMethod'], 'padded');
end
if nargout > 0
    out = h;
end
end
