function B = rescale(A, low, high, options)
% Stretch the range of an array over an interval.
%
% B = rescale(A)              over [0, 1]
% B = rescale(A, low, high)
% B = rescale(..., 'InputMin', a, 'InputMax', b)      clips to [a, b] and stretches that
%
% Example:
%     B = rescale([2 4 6], -1, 1)
arguments
    A {mustBeNumericOrLogical, mustBeReal}
    low = 0
    high = 1
    options.InputMin = min(A(:))
    options.InputMax = max(A(:))
end
B = as_float(A);
if isempty(B)
    return
end
[low, high, from, to] = deal(double(low), double(high), double(options.InputMin), double(options.InputMax));
if any(low > high, 'all') || any(from > to, 'all')
    error('MATLAB:rescale:InvalidRange', 'A lower bound exceeds its upper bound.');
end
has_gaps = any(isnan(B), 'all');
B = (min(max(B, from), to) - from) ./ (to - from + (to == from));
if ~isequal(low, 0) || ~isequal(high, 1)
    B = min(low + B .* (high - low), high);
end
if has_gaps
    B(isnan(A) & true(size(B))) = NaN;
end
end
