%% dct2 is the orthonormal cosine transform
basis = @(n) diag([sqrt(1 / n), sqrt(2 / n) * ones(1, n - 1)]) * cos(pi * (0:n - 1)' * (1:2:2 * n) / (2 * n));
A = mod((1:5)' * (2:7), 9);
near(dct2(A), basis(5) * A * basis(6)', 1e-12);
near(dct2(ones(4)), [4 0 0 0; zeros(3, 4)], 1e-13);
near(dct2([1 2 3]), [1 2 3] * basis(3)', 1e-13);

%% dct2 pads or cuts to a given size
A = magic(4);
near(dct2(A, 6, 5), dct2([A zeros(4, 1); zeros(2, 5)]), 1e-12);
near(dct2(A, [2 3]), dct2(A(1:2, 1:3)), 1e-12);

%% idct2 builds basis images and undoes dct2
B = zeros(4, 6);
B(2, 3) = 1;
near(idct2(B), sqrt(2 / 4) * cos(pi * (1:2:7)' / 8) * sqrt(2 / 6) * cos(2 * pi * (1:2:11) / 12), 1e-13);
A = mod((1:7)' * (2:6), 9);
near(idct2(dct2(A)), A, 1e-12);
near(idct2([6 0; 0 0], 3, 3), 2 * ones(3), 1e-13);

%% radon sizes and radial coordinates
[R, xp] = radon(ones(100));
same(size(R), [145 180]);
near(xp(:), (-72:72)', 0);
near(sum(R), 10000 * ones(1, 180), 1e-7);
same(size(radon(zeros(256), [0 45])), [367 2]);
fails(@() radon(ones(4, 4, 3), 0));

%% radon splits each pixel into four
A = zeros(5);
A(2, 5) = 8;
R = radon(A, [0 90]);
near(R(:, 1), [0 0 0 0 0 1 6 1 0]', 1e-12);
near(R(:, 2), [0 0 0 0 1 6 1 0 0]', 1e-12);

%% iradon reconstructs a smooth object
[x, y] = meshgrid(-31:32);
A = exp(-((x - 8).^2 + (y + 5).^2) / 60);
R = radon(A, 0:179);
near(iradon(R, 0:179, 'linear', 'Ram-Lak', 1, 64), A, 0.03);
same(size(iradon(R, 0:179)), [66 66]);
near(iradon(R, 1), iradon(R, 0:179), 1e-9);
fails(@() iradon(R, 0:10));

%% iradon windows smooth the reconstruction
R = radon(phantom(64), 0:2:178);
rough = @(name) norm(diff(iradon(R, 0:2:178, 'linear', name, 1, 64)), 'fro');
r = [rough('Ram-Lak') rough('Shepp-Logan') rough('Cosine') rough('Hann')];
assert(all(diff(r) < 0));
J = iradon(R, 0:2:178, 'nearest', 'Hamming', 1, 64);
near(mean(mean(J(45:50, 39:44))), 0.2, 0.03);
fails(@() iradon(R, 0:2:178, 'linear', 'nonesuch'));

%% iradon without a filter smears the projections back
near(iradon([0 0 1 0 0]', 0, 'None', 1, 3), pi / 2 * repmat([0 1 0], 3, 1), 1e-15);
R = radon(phantom(32), 0:4:179);
near(iradon(R, 4, 'spline', 'Hann'), iradon(R, 4, 'Hann'), 0.1);
same(radon([], 0), zeros(3, 1));
