%% factors multiply back, for small and large, real and complex matrices
for n = [3 50]
    for A = {randn(n + 2, n), randn(n, n + 2) + 1i * randn(n, n + 2)}
        A = A{1};
        [L, U, p] = lu(A, 'vector');
        near(L * U, A(p, :), 1e-11);
        [Q, R, P] = qr(A);
        near(Q * R, A * P, 1e-11);
        near(Q' * Q, eye(size(Q)), 1e-12);
        [U, S, V] = svd(A);
        near(U * S * V', A, 1e-11);
        B = A(1:n, 1:n);
        [V, D, W] = eig(B);
        near([B * V; W' * B], [V * D; D * W'], 1e-9);
        R = chol(B' * B + eye(n));
        near(R' * R, B' * B + eye(n), 1e-10);
        near(B * (B \ B'), B', 1e-9);
    end
end

%% degenerate matrices factor too
for A = {zeros(3), ones(4, 3), [0 1 2; 0 3 4; 0 5 6], ones(40), [1 1 2; 1 1 3; 1 1 4]}
    A = A{1};
    [Q, R] = qr(A);
    near([Q * R; tril(R, -1)], [A; 0 * A], 1e-12);
    [Q, R, P] = qr(A);
    near(Q * R, A * P, 1e-12);
    [L, U] = lu(A);
    near(L * U, A, 1e-12);
end
same([det(ones(40)), rcond(ones(3))], [0 0]);
same(size(zeros(0, 2) \ zeros(0, 3)), [2 3]);
same(pinv(zeros(2, 0)), zeros(0, 2));
[R, flag] = chol([4 2 0; 2 1 0; 0 0 1]);
same([R flag], [2 2]);
fails(@() svd([1 NaN]));

%% singular and deficient systems warn
evalc('Y = inv([1 2; 2 4]);');
[~, id] = lastwarn;
same({Y, id}, {Inf(2), 'MATLAB:singularMatrix'});
evalc('x = [1 2; 2 4] \ [1; 2];');
same(x, [NaN; NaN]);
evalc('hilb(14) \ ones(14, 1);');
[~, id] = lastwarn;
same(id, 'MATLAB:nearlySingularMatrix');
evalc('x = [1 2; 1 2; 1 2] \ [2; 2; 2];');
[~, id] = lastwarn;
same(id, 'MATLAB:rankDeficientMatrix');
near(x, [0; 1], 1e-14);
near([1 4 2] \ 8, [0; 2; 0], 1e-14);

%% eigenvalues of pairs and of rotations
near(eig([0 -1; 1 0]), [1i; -1i], 1e-15);
near(eig([1 2; 3 4]), (5 + [-1; 1] * sqrt(33)) / 2, 1e-14);
same(eig([3 1 1; 0 1 1; 0 0 2]), [3; 1; 2]);
B = [2 1; 1 2];
[V, D] = eig([1 0; 0 3], B);
near([[1 0; 0 3] * V, V' * B * V], [B * V * D, eye(2)], 1e-14);
near(sort(eig([1 2; 3 4], [1 0; 0 0])), [-0.5; Inf], 1e-13);

%% powers, classes and refusals
near([5 4; 4 5] ^ 0.5, [2 1; 1 2], 1e-14);
near(2 ^ [1 0; 0 3], [2 0; 0 8], 1e-14);
same(single([1 2]) * [3; 4], single(11));
same(class(inv(single([2 0; 0 2]))), 'single');
same(norm([3 4] * 2 ^ 700), 5 * 2 ^ 700);
fails(@() uint8([1 2]) * [3; 4]);
fails(@() ones(2, 2, 2) * ones(2));
fails(@() [1 2 3] ^ 2);

%% sparse systems of every kind agree with dense ones
A = [4 1 0; 2 5 1; 0 3 6];
b = [1 2; 3 4; 5 6];
for M = {A, A + A', A + 1i * A', A(:, 1:2), triu(A), [0 1 0; 1 0 0; 0 0 1]}
    near(sparse(M{1}) \ b, M{1} \ b, 1e-12);
    near(full(sparse(M{1})' * sparse(A)), M{1}' * A, 1e-12);
    near(b' * sparse(M{1}), b' * M{1}, 1e-12);
end
evalc('sparse([1 2; 3 6]) \ [1; 1];');
[~, id] = lastwarn;
same(id, 'MATLAB:singularMatrix');
same(full(kron(speye(2), [1 2])), [1 2 0 0; 0 0 1 2]);
same(full(spdiags([1; 2; 3], 1, 3, 3)), [0 2 0; 0 0 3; 0 0 0]);
same(full(spdiags([1; 2], 1, 2, 3)), [0 1 0; 0 0 2]);
same(full(max(sparse([-1 0; -2 -3]))), [-1 0]);
