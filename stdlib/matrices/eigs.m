function [V, D, flag] = eigs(A, varargin)
% A few eigenvalues and eigenvectors of a large matrix.
%
% d = eigs(A)                 the 6 of largest magnitude
% d = eigs(A, k, which)       'largestabs', 'smallestabs', 'largestreal', 'smallestreal',
%                             'largestimag', 'smallestimag', 'bothendsreal', or a number to be near
% d = eigs(A, B, ...)         of A*v = d*B*v
% d = eigs(f, n, ...)         f(x) is A*x, or (A - sigma*B)\x for a number or 'smallestabs'
% d = eigs(..., options)      'Tolerance', 'MaxIterations', 'SubspaceDimension', 'StartVector',
%                             'IsFunctionSymmetric', or a struct of tol, maxit, p, v0 and issym
% [V, D, flag] = eigs(...)    the flag is 0 if all converged
%
% The older words 'lm', 'sm', 'la', 'sa', 'lr', 'sr', 'li', 'si' and 'be' work too.
%
% Example:
%     d = eigs(sparse(diag(1:50)), 3)
is_function = ~isnumeric(A) && ~islogical(A);
if is_function
    n = varargin{1};
    varargin(1) = [];
else
    require_square(A);
    [A, n] = deal(double(A), size(A, 1));
end
B = [];
if ~isempty(varargin) && isnumeric(varargin{1}) && ~isscalar(varargin{1})
    B = varargin{1};
    varargin(1) = [];
end
leading = {6, 'largestabs'};
leading(1:min(numel(varargin), 2)) = varargin(1:min(end, 2));
validateattributes(leading{1}, {'numeric'}, {'scalar', 'integer', 'nonnegative'}, '', 'k');
k = min(leading{1}, n);
[which, shift] = target(leading{2});
options = krylov_options(varargin(3:end), k);
is_hermitian = (is_function && options.IsFunctionSymmetric || ~is_function && isequal(A, A')) && isequal(B, B');
mass = B;
if isempty(B)
    mass = speye(n);
end
flag = 0;
if ~is_function && n <= max(options.SubspaceDimension, 500)
    if isempty(B)
        [V, D] = eig(full(A));
    else
        [V, D] = eig(full(A), full(B));
    end
    d = diag(D);
    if isempty(shift)
        chosen = ranked(d, which, k);
    else
        chosen = ranked(-abs(d - shift), 'largestreal', k);
    end
    [V, d] = deal(V(:, chosen), d(chosen));
else
    if ~isempty(shift) && ~is_function
        % A shift that is itself an eigenvalue would make the system singular.
        shift = shift - 1e-10 * norm(A, 1) / norm(mass, 1);
    end
    operator = iterated_operator(A, B, mass, shift, is_function);
    [V, d, flag] = restarted_arnoldi(operator, n, k, @(d, count) ranked(d, which, count), is_hermitian && isempty(B), options);
    if ~isempty(shift)
        d = shift + 1 ./ d;
    end
    if is_hermitian && ~isempty(B)
        V = V ./ sqrt(abs(sum(conj(V) .* (B * V), 1)));
    end
end
if flag && nargout < 3
    warning('MATLAB:eigs:NotAllEigsConverged', 'Not all eigenvalues converged; those are NaN.');
end
if strcmp(which, 'bothendsreal')
    [~, order] = sort(real(d));
    [V, d] = deal(V(:, order), d(order));
end
D = diag(d);
if nargout < 2
    V = d;
end
end

function [which, shift] = target(sigma)
[which, shift] = deal('largestabs', sigma);
if isnumeric(sigma)
    return
end
words = {'largestabs', 'smallestabs', 'largestreal', 'smallestreal', 'largestreal', 'smallestreal', ...
    'largestimag', 'smallestimag', 'bothendsreal'};
is_short = strcmpi(sigma, {'lm', 'sm', 'la', 'sa', 'lr', 'sr', 'li', 'si', 'be'});
if any(is_short)
    sigma = words{is_short};
end
[which, shift] = deal(validatestring(sigma, unique(words), '', 'The choice of eigenvalues'), []);
if strcmp(which, 'smallestabs')
    [which, shift] = deal('largestabs', 0);
end
end

function chosen = ranked(d, which, count)
switch which
    case 'largestabs'
        [~, order] = sort(-abs(d));
    case 'largestreal'
        [~, order] = sort(-real(d));
    case 'smallestreal'
        [~, order] = sort(real(d));
    case 'largestimag'
        [~, order] = sort(-imag(d));
    case 'smallestimag'
        [~, order] = sort(imag(d));
    case 'bothendsreal'
        [~, order] = sort(real(d));
        order = [flip(order), order]';
end
chosen = reshape(order(1:count), [], 1);
end

function operator = iterated_operator(A, B, mass, shift, is_function)
if is_function && ~isempty(shift)
    operator = @(x) feval(A, mass * x);
elseif is_function
    operator = @(x) mass \ feval(A, x);
elseif ~isempty(shift)
    shifted = A - shift * mass;
    operator = @(x) shifted \ (mass * x);
elseif isempty(B)
    operator = @(x) A * x;
else
    operator = @(x) B \ (A * x);
end
end
