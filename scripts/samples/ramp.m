function t = ramp(A, from, to)
% A smooth step from 0 at FROM to 1 at TO.
t = min(max((A - from) ./ (to - from), 0), 1);
t = t .^ 2 .* (3 - 2 * t);
end
