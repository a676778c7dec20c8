function X = joined_bands(bands, bank, sides)
% One level of the inverse 2-D wavelet transform of {A, H, V, D}, of which the empty ones are zero.
given = find(~cellfun(@isempty, bands));
if isempty(given) || ~all(cellfun(@(band) isequal(size(band), size(bands{given(1)})), bands(given)))
    error('Wavelet:FunctionInput:InvalidSizes', 'The bands that are not empty must have one size, and there must be one.');
end
whole = 2 * size(bands{given(1)}, 1:2) - (numel(bank.low) - 2) * ~strcmp(bank.mode, 'per');
if isempty(sides)
    sides = whole;
end
validateattributes(sides, {'numeric'}, {'integer', 'positive'}, '', 'The size');
sides = [sides(1), sides(min(2, end))];
down = @(low, high) merged(low, high, 1, bank, sides(1));
X = merged(down(bands{1:2}), down(bands{3:4}), 2, bank, sides(2));
end

function X = merged(low, high, dim, bank, count)
X = [];
for part = {low, high; bank.low, bank.high}
    if ~isempty(part{1})
        [band, restore] = as_columns(as_float(part{1}), dim);
        spread = zeros(2 * size(band, 1), size(band, 2), 'like', band);
        spread(1:2:end, :) = band;
        if strcmp(bank.mode, 'per')
            whole = conv2(extended_columns(spread, ceil(numel(part{2}) / 2), 'per'), part{2}, 'valid');
            kept = 1:min(count, size(spread, 1));
        else
            whole = conv2(spread(1:end - 1, :), part{2});
            kept = max(floor((size(whole, 1) - count) / 2), 0) + (1:min(count, size(whole, 1)));
        end
        if isempty(X)
            X = restore(whole(kept, :));
        else
            X = X + restore(whole(kept, :));
        end
    end
end
end
