function [best, flag, relative, iteration, history] = pcg(A, b, varargin)
% Solve a symmetric positive definite system by preconditioned conjugate gradients.
%
% x = pcg(A, b, tolerance, maxit, M1, M2, x0)     all but A and b are optional, or []
% [x, flag, relres, iter, resvec] = pcg(...)
%
% A may be a function that gives A*x, and M1 and M2 functions that give M\x. The flag is 0 on
% convergence, 1 at maxit, 2 for a singular preconditioner and 4 if A is not positive definite.
%
% Example:
%     [x, flag] = pcg([4 1; 1 3], [1; 2])
[tolerance, limit, preconditioners, x, extra] = iteration_arguments(b, varargin);
if isnumeric(A)
    require_square(A);
    product = @(v) A * v;
else
    product = @(v) feval(A, v, extra{:});
end
if isempty(limit)
    limit = min(numel(b), 20);
end
if isempty(x) || ~any(b)
    x = zeros(size(b));
end
b = full(b);
r = b - product(x);
[best, iteration, history, direction, previous] = deal(x, 0, norm(r), 0, 1);
goal = tolerance * norm(b);
flag = double(~(history <= goal));
for k = 1:limit * flag
    z = r;
    for M = preconditioners
        if isnumeric(M{1})
            z = M{1} \ z;
        else
            z = feval(M{1}, z, extra{:});
        end
    end
    rho = r' * z;
    direction = z + rho / previous * direction;
    image = product(direction);
    curvature = real(direction' * image);
    if ~(curvature > 0 && curvature < Inf)
        flag = 2 + 2 * all(isfinite(z));
        break
    end
    [x, r, previous] = deal(x + rho / curvature * direction, r - rho / curvature * image, rho);
    if norm(r) <= goal
        r = b - product(x);
    end
    history(k + 1, 1) = norm(r);
    if history(k + 1) <= history(iteration + 1)
        [best, iteration] = deal(x, k);
    end
    if history(k + 1) <= goal
        flag = 0;
        break
    end
end
relative = history(iteration + 1) / max(norm(b), realmin);
if nargout < 2
    report_iterations('pcg', flag, iteration, relative);
end
end
