function [vectors, values, flag] = restarted_arnoldi(operator, n, k, ranked, is_hermitian, options)
% The k best eigenpairs of an operator, by Arnoldi's method with thick restarts (Stewart, 2001).
%
% ranked(values, count) gives the positions of the best values. Throughout,
% operator(basis(:, 1:m)) equals basis * H.
m = min(max(options.SubspaceDimension, k + 2), n);
[basis, H] = deal(zeros(n, m + 1), zeros(m + 1, m));
% A fixed, irregular start leaves the user's random stream alone.
irregular = @(seed) mod(1e4 * sin((1:n)' * (seed + 0.5)), 1) - 0.5;
start = options.StartVector;
if isempty(start)
    start = irregular(0);
end
basis(:, 1) = start / norm(start);
kept = 0;
for restart = 1:max(options.MaxIterations, 1)
    for j = kept + 1:m
        [w, H(1:j, j)] = orthogonalised(operator(basis(:, j)), basis(:, 1:j));
        H(j + 1, j) = norm(w);
        if j == n || H(j + 1, j) <= 4 * eps * norm(H(1:j, j))
            H(j + 1, j) = 0;
            w = orthogonalised(irregular(restart * m + j), basis(:, 1:j));
        end
        basis(:, j + 1) = w / max(norm(w), realmin);
    end
    projected = H(1:m, :);
    if is_hermitian
        projected = (projected + projected') / 2;
    end
    [Y, D] = eig(projected);
    best = ranked(diag(D), m);
    values = diag(D(best(1:k), best(1:k)));
    errors = abs(H(m + 1, :) * Y(:, best(1:k)))';
    has_converged = errors <= max(options.Tolerance * abs(values), eps * norm(projected, 1));
    if options.Display
        fprintf('Iteration %d: %d of %d have converged.\n', restart, nnz(has_converged), k);
    end
    if all(has_converged) || restart >= options.MaxIterations
        break
    end
    Q = Y(:, best(1:max(min(floor((k + m) / 2), m - 2), k)));
    if isreal(H)
        Q = [real(Q), imag(Q)];
    end
    Q = orth(Q, 1e-10);
    kept = size(Q, 2);
    basis(:, 1:kept + 1) = [basis(:, 1:m) * Q, basis(:, m + 1)];
    reduced = [Q' * projected * Q; H(m + 1, :) * Q];
    H = zeros(m + 1, m);
    H(1:kept + 1, 1:kept) = reduced;
end
vectors = basis(:, 1:m) * Y(:, best(1:k));
values(~has_converged) = NaN;
flag = double(~all(has_converged));
end

function [w, parts] = orthogonalised(w, basis)
% A second pass removes what rounding left of the first.
parts = (w' * basis)';
w = w - basis * parts;
correction = (w' * basis)';
[w, parts] = deal(w - basis * correction, parts + correction);
end
