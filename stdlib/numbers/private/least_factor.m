function divisor = least_factor(n)
% The smallest prime that divides n, by trial division in growing batches.
[first, batch, limit] = deal(2, 256, sqrt(double(n)));
while first <= limit
    candidates = cast(first:min(first + batch - 1, limit), class(n));
    divisor = candidates(find(mod(n, candidates) == 0, 1));
    if ~isempty(divisor)
        return
    end
    [first, batch] = deal(first + batch, min(2 * batch, 2 ^ 20));
end
divisor = n;
end
