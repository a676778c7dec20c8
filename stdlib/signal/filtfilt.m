function y = filtfilt(b, a, x)
% Filter forward and then backward, so that nothing is delayed.
%
% y = filtfilt(b, a, x)        along the first dimension, or along a row
% y = filtfilt(sos, gains, x)  by second-order sections, one in each row of six
%
% Example:
%     [b, a] = butter(2, 0.2);
%     y = filtfilt(b, a, [zeros(1, 10), ones(1, 10)]);
narginchk(3, 3);
validateattributes(b, {'float'}, {'2d', 'nonempty', 'finite'}, '', 'The numerator');
validateattributes(a, {'float'}, {'vector', 'nonempty', 'finite'}, '', 'The denominator');
[y, restore] = as_columns(as_float(x), 1 + isrow(x));
if isvector(b)
    y = both_ways(b(:).', a(:).', y);
else
    validateattributes(b, {'float'}, {'ncols', 6}, '', 'The sections');
    for section = b.'
        y = both_ways(section(1:3).', section(4:6).', y);
    end
    y = y * prod(a) ^ 2;
end
y = restore(y);
end

function x = both_ways(b, a, x)
% The ends are mirrored about their last value, and each pass starts as if its first value had always been there.
count = max(numel(b), numel(a));
margin = max(3 * (count - 1), 1);
if isempty(x)
    return
elseif size(x, 1) <= margin
    error('signal:filtfilt:InvalidDimensionsDataShortForFiltOrder', 'The signal must have more than %d samples.', margin);
end
[b(end + 1:count), a(end + 1:count)] = deal(0);
steady = flip(cumsum(flip(b(2:end) - a(2:end) * sum(b) / sum(a)))).' / a(1);
x = [2 * x(1, :) - x(margin + 1:-1:2, :); x; 2 * x(end, :) - x(end - 1:-1:end - margin, :)];
for pass = 1:2
    x = flipud(filter(b, a, x, reshape(steady, [], 1) .* x(1, :), 1));
end
x = x(margin + 1:end - margin, :);
end
