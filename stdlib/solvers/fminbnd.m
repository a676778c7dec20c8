function [x, value, flag, output] = fminbnd(varargin)
% Find a local minimum of a function of one variable in an interval, by Brent's method (1973).
%
% x = fminbnd(f, low, high)
% x = fminbnd(f, low, high, options)          see optimset
% [x, value, flag, output] = fminbnd(...)     the flag is 1 on success, 0 at a limit
%
% Example:
%     x = fminbnd(@cos, 3, 4)
[f, starts, options] = solver_inputs('fminbnd', varargin, {'x1', 'x2'});
[low, high] = starts{:};
if ~isscalar(low) || ~isscalar(high) || low > high
    error('MATLAB:fminbnd:InvalidBoundInput', 'The bounds must be scalars, with the lower one first.');
end
golden = (3 - sqrt(5)) / 2;
% The best three points so far, best first.
points = repmat(low + golden * (high - low), 1, 3);
values = repmat(f(points(1)), 1, 3);
[step, earlier_step, evaluations, flag] = deal(0, 0, 1, 1);
solver_step(options, 'init', points(1), values(1), 0, 1);
while true
    [x, value, middle] = deal(points(1), values(1), (low + high) / 2);
    tolerance = sqrt(eps) * abs(x) + options.TolX / 3;
    if solver_step(options, 'iter', x, value, evaluations - 1, evaluations)
        flag = -1;
        break
    elseif abs(x - middle) <= 2 * tolerance - (high - low) / 2
        break
    elseif evaluations >= options.MaxFunEvals || evaluations > options.MaxIter
        flag = 0;
        break
    end
    offsets = x - points(2:3);
    products = offsets .* (value - values([3 2]));
    to_vertex = (offsets(1) * products(1) - offsets(2) * products(2)) / (2 * diff(products));
    if abs(earlier_step) > tolerance && abs(to_vertex) < abs(earlier_step) / 2 && low < x + to_vertex && x + to_vertex < high
        [earlier_step, step] = deal(step, to_vertex);
        if min(x + step - low, high - x - step) < 2 * tolerance
            step = tolerance * direction(middle - x);
        end
    else
        earlier_step = (x >= middle) * (low - x) + (x < middle) * (high - x);
        step = golden * earlier_step;
    end
    next = x + direction(step) * max(abs(step), tolerance);
    found = f(next);
    evaluations = evaluations + 1;
    bound = next;
    if found <= value
        [bound, points, values] = deal(x, [next, points(1:2)], [found, values(1:2)]);
    elseif found <= values(2) || points(2) == x
        [points, values] = deal([x, next, points(2)], [value, found, values(2)]);
    elseif found <= values(3) || any(points(3) == points(1:2))
        [points(3), values(3)] = deal(next, found);
    end
    if bound < points(1)
        low = bound;
    else
        high = bound;
    end
end
output = solver_report(options, flag, 'golden section search, parabolic interpolation', x, value, evaluations - 1, evaluations);
end

function s = direction(x)
s = 1 - 2 * (x < 0);
end
