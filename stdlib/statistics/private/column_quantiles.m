function q = column_quantiles(columns, fractions)
% Quantiles of each column, without NaN. Sorted value k lies at the fraction (k - 0.5) / n.
q = NaN(numel(fractions), size(columns, 2), class(columns));
for k = 1:size(columns, 2)
    x = sort(columns(~isnan(columns(:, k)), k));
    if ~isempty(x)
        place = min(max(fractions(:) * numel(x) + 0.5, 1), numel(x));
        q(:, k) = x(floor(place)) + (place - floor(place)) .* (x(ceil(place)) - x(floor(place)));
    end
end
end
