%% special matrices have their defining properties
for n = [1, 3:14]
    M = magic(n);
    same(sort(M(:))', 1:n ^ 2);
    same([sum(M, 1), sum(M, 2)', trace(M), trace(flipud(M))], repmat(n * (n ^ 2 + 1) / 2, 1, 2 * n + 2));
end
for n = [1 2 8 12 20 24]
    same(hadamard(n)' * hadamard(n), n * eye(n));
end
same(pascal(3), [1 1 1; 1 2 3; 1 3 6]);
same([pascal(4, 1) ^ 2, pascal(4, 2) ^ 3], [eye(4), eye(4)]);
same(hankel([1 2], [2 5 6]), [1 2 5; 2 5 6]);
same(toeplitz([1 2i]), [1 2i; -2i 1]);
same(vander([2 3]), [2 1; 3 1]);
same(hilb(2), [1 1/2; 1/2 1/3]);
same(blkdiag(uint8(1), [], 2), uint8([1 0; 0 2]));
same([issymmetric([0 1; -1 0], 'skew'), issymmetric([1 2]), isdiag([1 0 0; 0 2 0]), isdiag([1 1])], [true false true false]);
near(peaks(0, 0), 8 / 3 / exp(1), 1e-15);

%% matrix functions handle defective and complex spectra
near(sqrtm([4 0; 1 4]), [2 0; 0.25 2], 1e-14);
near(logm([1 0 0; 1 1 0; 0 1 1]), [0 0 0; 1 0 0; -0.5 1 0], 1e-14);
near(logm([cos(1) -sin(1); sin(1) cos(1)]), [0 -1; 1 0], 1e-14);
near(sqrtm([-4 0; 0 9]), [2i 0; 0 3], 1e-14);
near(expm([-49 24; -64 31]), [-2 1.5; -4 3] / exp(1) + [3 -1.5; 4 -2] / exp(17), 1e-12);
A = magic(5) + 30 * eye(5);
near(expm(logm(A)), A, 1e-10);
same(isreal(sqrtm(A)), true);

%% null spaces, conditions and structured solutions
same(null([1 2 3; 2 4 6], 'rational'), [-2 -3; 1 0; 0 1]);
near(rref(magic(4)), [1 0 0 1; 0 1 0 3; 0 0 1 -3; 0 0 0 0], 1e-13);
same(size(null(eye(2))), [2 0]);
near([cond([1 2; 3 4], 1), cond([1 0; 0 0])], [21 Inf], 1e-12);
near(linsolve([2 1; 99 4], [4; 10], struct('UT', true, 'TRANSA', true)), [2; 2], 1e-14);

%% eigs and svds iterate on a large matrix
n = 600;
A = spdiags(ones(n, 1) * [-1 2 -1], -1:1, n, n);
exact = 2 - 2 * cos((1:n)' * pi / (n + 1));
near(eigs(A, 3, 'smallestabs'), exact(1:3), 1e-12);
near(eigs(A, 2 * speye(n), 2, 'sm'), exact(1:2) / 2, 1e-12);
near(sort(eigs(diag(sparse(1:n)), 3, 7)), [6; 7; 8], 1e-6);
near(eigs(A(1:9, 1:9), 1), 2 + 2 * cos(pi / 10), 1e-13);
B = spdiags([(1:n)', ones(n, 1)], 0:1, n, n);
[V, D] = eigs(B, 3);
near(diag(D), [600; 599; 598], 1e-9);
near(B * V, V * D, 1e-9);
near(svds([diag(sparse(1:n)); sparse(5, n)], 2), [600; 599], 1e-9);
near(svds(diag(1:5), 2, 'smallest'), [2; 1], 1e-14);

%% pcg and lsqr report how they ended
n = 30;
A = spdiags(ones(n, 1) * [-1 4 -1], -1:1, n, n);
x = cos(1:n)';
[y, flag] = pcg(A, A * x, 1e-12, 50);
near([y; flag], [x; 0], 1e-10);
[~, flag, ~, iterations] = pcg(@(v) A * v, A * x, 1e-10, 50, A);
same([flag iterations], [0 1]);
[~, flag] = pcg(A, ones(n, 1), 1e-12, 2);
same(flag, 1);
[~, flag] = pcg(-A, x);
same(flag, 4);
[y, flag] = lsqr([1 0; 1 1; 1 2], [1; 2; 4], 1e-10, 10, [2 1; 0 1]);
near([y; flag], [5/6; 1.5; 0], 1e-10);

%% random sparse matrices have the density or pattern asked for
same(nnz(sprand(100, 50, 0.1)), 500);
same(sprandn(speye(3)) ~= 0, speye(3) ~= 0);

%% coordinates and shapes
[azimuth, elevation, r] = cart2sph(1, 1, sqrt(2));
near([azimuth elevation r], [pi / 4, pi / 4, 2], 1e-15);
[x, y, z] = sph2cart(azimuth, elevation, r);
near([x y z], [1 1 sqrt(2)], 1e-15);
same(rectint([0 0 4 4], [2 1 5 5; 9 9 1 1]), [6 0]);
[x, y, z] = sphere(6);
near(x .^ 2 + y .^ 2 + z .^ 2, ones(7), 1e-15);
[x, y, z] = cylinder([1 2], 4);
same([x; y; z], [1 0 -1 0 1; 2 0 -2 0 2; 0 1 0 -1 0; 0 2 0 -2 0; 0 0 0 0 0; 1 1 1 1 1]);

%% griddata reproduces a plane, and passes through its data
x = [0 1 0 1 0.3 0.8]; y = [0 0 1 1 0.6 0.2];
for method = {'linear', 'cubic'}
    near(griddata(x, y, 2 * x - y, [0.2 0.7 2], [0.1; 1], method{1}), [0.3 1.3 NaN; -0.6 0.4 NaN], 1e-12);
end
for method = {'linear', 'cubic', 'nearest', 'v4'}
    near(griddata(x, y, (1:6) .^ 2, x, y, method{1}), (1:6) .^ 2, 1e-10);
end

%% griddata finds the nearest of many points
[x, y, xq, yq] = deal(rand(900, 1), rand(900, 1), 3 * rand(300, 1) - 1, rand(300, 1));
[~, closest] = min(hypot(xq - x', yq - y'), [], 2);
same(griddata(x, y, (1:900)', xq, yq, 'nearest'), closest);
