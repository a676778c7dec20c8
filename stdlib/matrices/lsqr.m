function [x, flag, relative, iteration, history, normal_history] = lsqr(A, b, varargin)
% Solve a linear system, or its least-squares problem, by Paige and Saunders' LSQR (1982).
%
% x = lsqr(A, b, tolerance, maxit, M1, M2, x0)    all but A and b are optional, or []
% [x, flag, relres, iter, resvec, lsvec] = lsqr(...)
%
% A may be a function of x and 'notransp' or 'transp' that gives A*x or A'*x; M1 and M2 likewise
% for M\x. The flag is 0 on convergence, 1 at maxit and 2 for a singular preconditioner.
%
% Example:
%     [x, flag] = lsqr([1 0; 1 1; 1 2], [1; 2; 4])
[tolerance, limit, preconditioners, start, extra] = iteration_arguments(b, varargin);
product = @(v, mode) applied({A}, @mtimes, v, mode, extra);
forward = @(v) applied(flip(preconditioners), @mldivide, v, 'notransp', extra);
backward = @(u) applied(preconditioners, @mldivide, product(u, 'transp'), 'transp', extra);
b = full(b);
if isempty(start) || ~any(b)
    start = zeros(size(product(b, 'transp')));
end
if isempty(limit)
    limit = min([numel(b), numel(start), 20]);
end
[u, beta] = unit(b - product(start, 'notransp'));
[v, alpha] = unit(backward(u));
[y, w, residual, diagonal, norm_a] = deal(zeros(size(start)), v, beta, alpha, 0);
[history, normal_history, iteration] = deal(beta, zeros(0, 1), 0);
flag = double(beta > tolerance * norm(b) && alpha ~= 0);
while flag == 1 && iteration < limit
    [u, beta] = unit(product(forward(v), 'notransp') - alpha * u);
    norm_a = norm([norm_a, alpha, beta]);
    [v, alpha] = unit(backward(u) - beta * v);
    if ~isfinite(alpha)
        flag = 2;
        break
    end
    rho = hypot(diagonal, beta);
    [c, s] = deal(diagonal / rho, beta / rho);
    y = y + c * residual / rho * w;
    w = v - s * alpha / rho * w;
    [diagonal, residual, iteration] = deal(-c * alpha, s * residual, iteration + 1);
    history(iteration + 1, 1) = residual;
    normal_history(iteration, 1) = abs(diagonal) / norm_a;
    flag = double(residual > tolerance * norm(b) && normal_history(end) > tolerance);
end
x = start + forward(y);
relative = norm(b - product(x, 'notransp')) / max(norm(b), realmin);
if nargout < 2
    report_iterations('lsqr', flag, iteration, relative);
end
end

function v = applied(operators, operation, v, mode, extra)
for M = operators
    if ~isnumeric(M{1})
        v = feval(M{1}, v, extra{:}, mode);
    elseif strcmp(mode, 'notransp')
        v = operation(M{1}, v);
    elseif strcmp(func2str(operation), 'mtimes')
        v = (v' * M{1})';
    else
        v = M{1}' \ v;
    end
end
end

function [v, length] = unit(v)
length = norm(v);
v = v / (length + (length == 0));
end
