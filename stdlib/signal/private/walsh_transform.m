function [y, n] = walsh_transform(x, args)
% The product with a Walsh matrix of order n, which is symmetric in each ordering.
validateattributes(x, {'numeric', 'logical'}, {'2d'}, '', 'The signal');
[y, restore] = as_columns(as_float(x), 1 + isrow(x));
[n, ordering] = with_defaults(args, 2 ^ nextpow2(size(y, 1)), 'sequency');
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The length');
ordering = validatestring(ordering, {'sequency', 'hadamard', 'dyadic'}, '', 'The ordering');
[n, count] = deal(double(n), size(y, 2));
if n ~= 2 ^ nextpow2(n)
    error('signal:fwht:InvalidN', 'The length must be a power of two, not %d.', n);
elseif isempty(x)
    y = as_float(x);
    return
end
y = [y(1:min(n, end), :); zeros(max(n - size(y, 1), 0), count)];
rows = 0;
for half = 2 .^ (0:log2(n) - 1)
    y = reshape(y, half, 2, []);
    y = [y(:, 1, :) + y(:, 2, :), y(:, 1, :) - y(:, 2, :)];
    switch ordering
        case 'sequency'
            rows = [2 * rows; 2 * flip(rows) + 1];
        case 'dyadic'
            rows = [2 * rows; 2 * rows + 1];
        otherwise
            rows = [rows; rows + half];
    end
end
y = reshape(y, n, count);
y = restore(y(rows + 1, :));
end
