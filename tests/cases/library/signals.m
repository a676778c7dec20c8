%% transforms of awkward sizes equal the defining sums
dft = @(n) exp(-2i * pi * mod((0:n - 1)' * (0:n - 1), n) / n);
for sz = [1 7; 6 1; 5 8; 211 130]'
    A = rand(sz');
    Z = A + 1i * rand(sz');
    near(fft2(A), dft(sz(1)) * A * dft(sz(2)), 1e-9);
    near(fft(Z, [], 2), Z * dft(sz(2)), 1e-10);
    near(ifft2(fft2(Z)), Z, 1e-13);
    same(isreal(ifft2(fft2(A) .* fft2(A))), true);
end
near(ifft([4, 1i, 0, 99], 'symmetric'), [1 0.5 1 1.5], 1e-15);
near(fftn(1, [2 1 2]), ones(2, 1, 2), 0);
same(fft([]), []);
same(size(fft2(ones(2, 2, 9), 0, 2 ^ 40)), [0, 2 ^ 40, 9]);

%% convolution of complex and large arrays equals a product of spectra
A = rand(150, 90) + 1i;
K = rand(6, 5) - 2i;
near(conv2(A, K), ifft2(fft2(A, 155, 94) .* fft2(K, 155, 94)), 1e-10);
near(conv2([1 2 1], [1 -1], A, 'same'), conv2(A, [1; 2; 1] * [1 -1], 'same'), 1e-13);
same(conv2(uint8([200 200]), [1 1]), [200 400 200]);
same(convn(ones(2, 2, 2), ones(2, 2, 2), 'valid'), 8);
fails(@() conv2(ones(2, 2, 3), 1));

%% a filter carries on from its saved state
x = [1 5; 2 4; 3 3; 4 2];
[first, state] = filter([1 2 3], [2 1], x(1:2, :));
near([first; filter([1 2 3], [2 1], x(3:4, :), state)], filter([1 2 3], [2 1], x), 1e-14);
fails(@() filter(1, 0, x));

%% interpolation on a grid reproduces polynomials of its order
[X, Y] = meshgrid(0:2:10, 5:-1:1);
xq = [0.3 4.5 9.9]; yq = [1.2 4.9 3];
near(interp2(X, Y, X .* Y, xq, yq), xq .* yq, 1e-13);
near(interp2(X, Y, X .^ 2 .* Y .^ 2, xq, yq, 'cubic'), (xq .* yq) .^ 2, 1e-11);
near(interp2(X, Y, X .^ 3 .* Y .^ 3, xq + 1, yq, 'spline'), ((xq + 1) .* yq) .^ 3, 1e-9);
near(interpn(Y, X, X - 1i * Y, yq, xq), xq - 1i * yq, 1e-13);
[X, Y, Z] = meshgrid(1:3, 1:4, 1:2);
near(interp3(X + 10 * Y + 100 * Z, 1.5, 3.25, 2), 234, 1e-12);
same(interp2([1 NaN; 3 4], 1, 1), 1);
fails(@() interp1([1 1 2], 1:3, 1.5));
fails(@() interp2(X(:, :, 1)', Y(:, :, 1)', ones(3, 4), 1, 1));

%% piecewise cubics take end slopes and several components
pp = spline([0 2], [0 0 8 12]);
near(pp.coefs, [1 0 0 0], 1e-14);
near(ppval(pp, [1; 3]), [1; 27], 1e-13);
near(spline(0:2, [0 1 4; 0 2 4], [0.5 3]), [0.25 9; 1 6], 1e-13);
near(makima(1:6, [0 0 0 1 1 1], [2.5 3.5 4.5]), [0 0.5 1], 1e-15);
near(gradient([0 1 9], [0 1 3]), [1 3 4], 1e-15);

%% polygons have holes, and triangles fill the hull
[in, on] = inpolygon([1 3 2], [1 3 3], [0 6 6 0 NaN 2 2 4 4], [0 0 6 6 NaN 2 4 4 2]);
same([in; on], logical([1 0 1; 0 0 1]));
[x, y] = meshgrid(1:5, 1:4);
T = delaunay(x, y);
areas = ((x(T(:, 2)) - x(T(:, 1))) .* (y(T(:, 3)) - y(T(:, 1))) - (x(T(:, 3)) - x(T(:, 1))) .* (y(T(:, 2)) - y(T(:, 1)))) / 2;
same(areas, repmat(0.5, 24, 1));
[k, area] = convhull(x, y, 'Simplify', true);
same({k, area, numel(convhull(x, y))}, {[1; 17; 20; 4; 1], 12, 15});
fails(@() convhull(1:3, 1:3));

%% normal numbers and permutations follow the seed
rng(1);
near(randn(1, 5), [-0.6490 1.1812 -0.7585 -1.1096 -0.8456], 5e-5);
rng(2);
near(rand, 0.43599490214200376, 1e-16);
x = randn(1, 1e6);
near(mean(x .^ 4), 3, 0.05);
near(mean(abs(x) > 3.7), erfc(3.7 / sqrt(2)), 6e-5);
same(sort(randperm(7, 7)), 1:7);
same(size(randperm(1e12, 3)), [1 3]);
fails(@() randi(300, 1, 'uint8'));
fails(@() rng(1, 'philox'));

%% the old ways to seed repeat each stream by itself
randn('state', 3); a = randn(1, 3);
randn('state', 3); rand('seed', 9); rand(1, 5);
same(randn(1, 3), a);
s = rand('state'); b = rand;
rand('state', s);
same(rand, b);
rand('twister', 5489);
near(rand, 0.814723686393179, 1e-15);

%% dftmtx holds the roots of unity
near(dftmtx(4), exp(-2i * pi * (0:3)' * (0:3) / 4), 1e-14);
