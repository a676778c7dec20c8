function out = errorbar(varargin)
% Draw values with bars for their uncertainty.
%
% errorbar(y, err)
% errorbar(x, y, err)
% errorbar(x, y, below, above)
% errorbar(x, y, below, above, left, right)
% errorbar(..., direction)              'vertical', 'horizontal' or 'both'
% errorbar(..., spec, name, value)      as for plot
% h = errorbar(...)
%
% Example:
%     errorbar(1:4, [2 3 5 4], [0.3 0.5 0.4 0.2], 'o-')
[ax, args] = take_axes(varargin);
count = leading_data(args);
if ~any(count == [2 3 4 6])
    error('MATLAB:errorbar:count', 'Give y and the errors, perhaps after x.');
end
points = 1 + (count > 2);
[deltas, options] = deal(args(points + 1:count), args(count + 1:end));
is_direction = cellfun(@(given) is_text_scalar(given) && any(strcmpi(given, {'vertical', 'horizontal', 'both'})), options);
direction = [options(is_direction), {'vertical'}];
direction = lower(direction{1});
if count < 6
    deltas = [deltas([1 end]), deltas([1 end])];
    deltas([strcmp(direction, 'horizontal'), strcmp(direction, 'vertical')] * [1 1 0 0; 0 0 1 1] > 0) = {[]};
end
h = draw_series('errorbar', 2, [{ax}, args(1:points), options(~is_direction)]);
for k = 1:numel(h)
    own = cellfun(@(all) column_of(all, k, numel(get(h(k), 'YData'))), deltas, 'UniformOutput', false);
    set(h(k), {'YNegativeDelta', 'YPositiveDelta', 'XNegativeDelta', 'XPositiveDelta'}, own);
end
if nargout > 0
    out = h;
end
end

function values = column_of(values, k, count)
if isscalar(values)
    values = repmat(values, count, 1);
elseif mod(numel(values), count) ~= 0
    error('MATLAB:errorbar:size', 'There must be one error for each of the %d values.', count);
elseif ~isempty(values)
    values = reshape(values, count, []);
    values = values(:, min(k, end));
end
end
