function [A, H, V, D] = split_bands(X, bank)
% One level of the 2-D wavelet transform of each plane.
validateattributes(X, {'numeric', 'logical'}, {'nonempty', '3d'}, '', 'The image');
[low, high] = halves(as_float(X), 2, bank);
[A, H] = halves(low, 1, bank);
[V, D] = halves(high, 1, bank);
end

function [low, high] = halves(X, dim, bank)
[X, restore] = as_columns(X, dim);
reach = numel(bank.low) - 1;
if strcmp(bank.mode, 'per')
    [X, reach] = deal(X(min(1:2 * ceil(end / 2), end), :), ceil(reach / 2));
end
X = extended_columns(X, reach, bank.mode);
[low, high] = deal(conv2(X, bank.low, 'valid'), conv2(X, bank.high, 'valid'));
[low, high] = deal(restore(low(2:2:end, :)), restore(high(2:2:end, :)));
end
