function out = pie(varargin)
% Draw shares as slices of a disc.
%
% pie(x)                     shares that sum to less than 1 leave a gap
% pie(x, explode)            pulls out the slices where this is not zero
% pie(..., labels)           one for each slice, or a format for its percentage
% h = pie(...)               each slice and its text in turn
%
% Example:
%     pie([3 2 1], {'grain', 'pore', 'crack'})
[ax, args] = take_axes(varargin);
validateattributes(args{1}, {'numeric'}, {'nonnegative', 'finite', 'nonempty'}, '', 'x');
shares = double(args{1}(:)) / max(sum(args{1}(:)), 1);
[explode, labels] = deal(zeros(size(shares)), compose('%.0f%%', 100 * shares));
for option = args(2:end)
    if isnumeric(option{1}) || islogical(option{1})
        explode = option{1} ~= 0;
    else
        labels = slice_labels(option{1}, shares);
    end
end
if numel(explode) ~= numel(shares) || numel(labels) ~= numel(shares)
    error('MATLAB:pie:sizeMismatch', 'explode and labels must have one entry for each of the %d slices.', numel(shares));
end
ax = newplot(ax);
turns = 90 + 360 * [0; cumsum(shares)];
sides = {'right', 'center', 'left'};
h = gobjects(2, numel(shares));
for k = 1:numel(shares)
    angles = linspace(turns(k), turns(k + 1), 2 + ceil(120 * shares(k)))';
    outward = [cosd(mean(angles)), sind(mean(angles))];
    outline = [0 0; cosd(angles), sind(angles)] + 0.1 * explode(k) * outward;
    h(1, k) = patch(ax, outline(:, 1), outline(:, 2), k);
    at = (1.12 + 0.1 * explode(k)) * outward;
    h(2, k) = text(ax, at(1), at(2), labels{k}, 'HorizontalAlignment', sides{2 + round(outward(1))});
end
set(ax, 'Visible', 'off', 'DataAspectRatio', [1 1 1], 'XLim', [-1.3 1.3], 'YLim', [-1.3 1.3]);
if nargout > 0
    out = h(:)';
end
end

function labels = slice_labels(given, shares)
if is_text_scalar(given) && contains(given, '%')
    labels = compose(char(given), 100 * shares);
else
    labels = cellstr(given);
end
end
