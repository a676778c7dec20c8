function Y = extended_columns(X, count, mode)
% A matrix with COUNT more rows above and below, by a mode of dwtmode.
n = size(X, 1);
places = (-count:n + count - 1)';
period = max(2 * n - 2 * any(strcmp(mode, {'symw', 'asymw'})), 1);
phase = mod(places, period);
clamped = min(max(places, 0), n - 1);
switch mode
    case {'sym', 'symh'}
        Y = X(min(phase, period - 1 - phase) + 1, :);
    case {'asym', 'asymh'}
        Y = X(min(phase, period - 1 - phase) + 1, :) .* (1 - 2 * (phase >= n));
    case 'symw'
        Y = X(min(phase, period - phase) + 1, :);
    case 'asymw'
        is_turned = phase >= n;
        Y = X(min(phase, period - phase) + 1, :) .* (1 - 2 * is_turned) + 2 * is_turned .* X(n, :) ...
            + 2 * floor(places / period) .* (X(n, :) - X(1, :));
    case 'zpd'
        Y = X(clamped + 1, :) .* (places == clamped);
    case 'sp0'
        Y = X(clamped + 1, :);
    case {'spd', 'sp1'}
        Y = X(clamped + 1, :) + min(places, 0) .* (X(min(2, n), :) - X(1, :)) + max(places - n + 1, 0) .* (X(n, :) - X(max(n - 1, 1), :));
    otherwise
        Y = X(mod(places, n) + 1, :);
end
end
