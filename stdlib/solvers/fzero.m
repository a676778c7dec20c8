function [x, value, flag, output] = fzero(varargin)
% Find where a function of one variable changes sign.
%
% x = fzero(f, x0)            near a point
% x = fzero(f, [a b])         between two points where its signs differ
% x = fzero(f, x0, options)   see optimset
% [x, value, flag, output] = fzero(...)   the flag is 1 on success, and negative otherwise
%
% Example:
%     x = fzero(@(x) x ^ 2 - 2, [0 2])
[f, starts, options] = solver_inputs('fzero', varargin, {'x0'});
ends = double(reshape(starts{1}, 1, []));
values = arrayfun(f, ends);
if numel(ends) > 2
    error('MATLAB:fzero:LengthArg2', 'x0 must be a point or an interval.');
elseif ~isreal(values) || ~all(isfinite(values))
    error('MATLAB:fzero:ValueAtInitGuessComplexOrNotFinite', 'The function must be finite and real at x0.');
elseif numel(ends) == 2 && prod(sign(values)) > 0
    error('MATLAB:fzero:ValuesAtEndPtsSameSign', 'The function must have different signs at the ends of the interval.');
end
[evaluations, flag, iterations] = deal(numel(ends), 1, 0);
solver_step(options, 'init', ends(1), values(1), 0, evaluations);
if isscalar(ends)
    [ends, values, evaluations, flag] = bracket(f, ends, values);
end
widenings = floor((evaluations - numel(starts{1}) + 1) / 2);
[x, value] = deal(NaN);
if flag == 1
    [x, value, flag, iterations, evaluations] = narrow(f, ends, values, options, evaluations);
end
output = solver_report(options, flag, 'bisection, interpolation', x, value, iterations, evaluations);
output.intervaliterations = widenings;
end

function [ends, values, evaluations, flag] = bracket(f, centre, value)
[ends, values, evaluations, flag] = deal([centre, centre], [value, value], 1, 1);
reach = (abs(centre) + (centre == 0)) / 50;
side = 2;
while flag == 1 && prod(sign(values)) > 0
    side = 3 - side;
    reach = reach * sqrt(2) ^ (side == 1);
    ends(side) = centre + (2 * side - 3) * reach;
    values(side) = f(ends(side));
    evaluations = evaluations + 1;
    if isinf(ends(side))
        flag = -6;
    elseif ~isreal(values)
        flag = -4;
    elseif ~isfinite(values(side))
        flag = -3;
    end
end
end

function [x, value, flag, iterations, evaluations] = narrow(f, ends, values, options, evaluations)
% Chandrupatla's method (1997): inverse quadratic steps where they are safe, bisection elsewhere.
[a, b, fa, fb] = deal(ends(1), ends(2), values(1), values(2));
[fraction, flag, iterations] = deal(0.5, 1, 0);
while true
    [x, value] = deal(a, fa);
    if abs(fb) < abs(fa)
        [x, value] = deal(b, fb);
    end
    margin = max(options.TolX, eps) * max(abs(x), 1) / abs(b - a);
    if solver_step(options, 'iter', x, value, iterations, evaluations)
        flag = -1;
        return
    elseif value == 0 || margin >= 0.5
        break
    end
    next = a + min(max(fraction, margin), 1 - margin) * (b - a);
    found = f(next);
    [iterations, evaluations] = deal(iterations + 1, evaluations + 1);
    if isnan(found) || ~isreal(found)
        [x, value, flag] = deal(NaN, NaN, -3 - ~isreal(found));
        return
    elseif sign(found) == sign(fa)
        [c, fc] = deal(a, fa);
    else
        [c, fc, b, fb] = deal(b, fb, a, fa);
    end
    [a, fa] = deal(next, found);
    [along, up] = deal((a - b) / (c - b), (fa - fb) / (fc - fb));
    fraction = 0.5;
    if up ^ 2 < along && (1 - up) ^ 2 < 1 - along
        fraction = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb);
    end
end
if abs(value) > max(abs(values))
    flag = -5;
end
end
