function levels = contour_levels(Z, levels)
% The levels that an argument stands for: round ones for [], evenly spaced ones for a count.
finite = Z(isfinite(Z));
[low, high] = deal(min(finite), max(finite));
if numel(levels) > 1 || isscalar(levels) && (levels < 1 || levels ~= fix(levels))
    levels = unique(double(levels(:)'));
elseif isempty(finite) || low == high
    levels = zeros(1, 0);
elseif isscalar(levels)
    levels = low + (high - low) * (1:double(levels)) / (double(levels) + 1);
else
    steps = 10 ^ floor(log10((high - low) / 12)) * [1 2 5 10];
    step = steps(find((high - low) ./ steps <= 12, 1));
    levels = step * (ceil(low / step):floor(high / step));
end
end
