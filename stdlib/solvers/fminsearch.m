function [x, value, flag, output] = fminsearch(varargin)
% Find a local minimum by the Nelder-Mead simplex method, as Lagarias and others state it (1998).
%
% x = fminsearch(f, x0)
% x = fminsearch(f, x0, options)                  see optimset
% [x, value, flag, output] = fminsearch(...)      the flag is 1 on success, 0 at a limit
%
% Example:
%     x = fminsearch(@(p) (p(1) - 1) ^ 2 + (p(2) + 2) ^ 2, [0 0])
[objective, starts, options] = solver_inputs('fminsearch', varargin, {'x0'});
x = double(starts{1});
f = @(point) objective(reshape(point, size(x)));
n = numel(x);
for name = {'MaxFunEvals', 'MaxIter'}
    if ischar(options.(name{1}))
        options.(name{1}) = 200 * n;
    end
end
simplex = repmat(x(:), 1, n + 1);
simplex(n + 1:n + 1:end) = 1.05 * x(:) + 0.00025 * (x(:) == 0);
values = arrayfun(@(k) f(simplex(:, k)), 1:n + 1);
[iterations, evaluations] = deal(1, n + 1);
solver_step(options, 'init', x, values(1), 0, 1);
while true
    [values, order] = sort(values);
    simplex = simplex(:, order);
    [x(:), value] = deal(simplex(:, 1), values(1));
    if solver_step(options, 'iter', x, value, iterations, evaluations)
        flag = -1;
        break
    end
    flag = double(all(abs(values - value) <= max(options.TolFun, 10 * eps(value))) && ...
        all(abs(simplex - x(:)) <= max(options.TolX, 10 * eps(max(x(:)))), 'all'));
    if flag || evaluations >= options.MaxFunEvals || iterations >= options.MaxIter
        break
    end
    [simplex, values, used] = improved(f, simplex, values);
    [iterations, evaluations] = deal(iterations + 1, evaluations + used);
end
output = solver_report(options, flag, 'Nelder-Mead simplex direct search', x, value, iterations, evaluations);
end

function [simplex, values, evaluations] = improved(f, simplex, values)
centre = mean(simplex(:, 1:end - 1), 2);
beyond = @(factor) (1 + factor) * centre - factor * simplex(:, end);
[factor, found, evaluations] = deal(1, f(beyond(1)), 2);
if found < values(1)
    further = f(beyond(2));
    if further < found
        [factor, found] = deal(2, further);
    end
elseif found < values(end - 1)
    evaluations = 1;
else
    factor = (found < values(end)) - 0.5;
    contracted = f(beyond(factor));
    if ~(factor > 0 && contracted <= found || factor < 0 && contracted < values(end))
        simplex = simplex(:, 1) + (simplex - simplex(:, 1)) / 2;
        values(2:end) = arrayfun(@(k) f(simplex(:, k)), 2:numel(values));
        evaluations = numel(values) + 1;
        return
    end
    found = contracted;
end
[simplex(:, end), values(end)] = deal(beyond(factor), found);
end
