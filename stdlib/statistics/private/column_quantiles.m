function q = column_quantiles(columns, fractions, margin)
% Quantiles of each column, without NaN. Sorted value k lies at the fraction (k - margin) / (n + 1 - 2 margin).
if nargin < 3
    margin = 0.5;
end
q = NaN(numel(fractions), size(columns, 2), class(columns));
for k = 1:size(columns, 2)
    x = sort(columns(~isnan(columns(:, k)), k));
    if ~isempty(x)
        place = min(max(fractions(:) * (numel(x) + 1 - 2 * margin) + margin, 1), numel(x));
        [low, high] = deal(x(floor(place)), x(ceil(place)));
        q(:, k) = low + (place - floor(place)) .* (high - low);
        q(low == high, k) = low(low == high);
    end
end
end
