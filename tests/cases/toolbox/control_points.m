%% checkerboard greys the light squares of its right half
near(checkerboard(1, 1, 2), [0 1 0 0.7; 1 0 0.7 0], 1e-15);
near(checkerboard(2, 1), kron([0 0.7; 1 0], ones(2)), 1e-15);
same(size(checkerboard()), [80 80]);
same(size(checkerboard(3, 2, 5)), [12 30]);
fails(@() checkerboard(-1));

%% findbounds of affine maps
T = maketform('affine', [2 0 0; 0 3 0; 5 -1 1]);
near(findbounds(T, [0 0; 1 2]), [5 -1; 7 5], 1e-12);
R = maketform('affine', [1 1 0; -1 1 0; 0 0 1]);
near(findbounds(R, [0 0; 4 2]), [-2 0; 4 6], 1e-12);

%% fliptform swaps the two directions
T = maketform('affine', [2 0 0; 0 4 0; 1 -2 1]);
F = fliptform(T);
near(tformfwd(F, [5 10]), [2 3], 1e-12);
near(tforminv(F, [2 3]), [5 10], 1e-12);
near(tformfwd(fliptform(F), [2 3]), [5 10], 1e-12);
fails(@() fliptform(3));

%% imcrop clips to the image and rounds fractions
A = reshape(1:48, 6, 8);
same(imcrop(A, [6 4 10 10]), A(4:6, 6:8));
same(imcrop(A, [-2 -1 5 4]), A(1:3, 1:3));
same(imcrop(A, [1.8 2.2 3.1 2.1]), A(2:4, 2:5));
assert(isempty(imcrop(A, [20 20 2 2])));

%% maketform affine from a matrix
M = [2 1 0; -1 3 0; 4 5 1];
T = maketform('affine', M);
same([T.ndims_in T.ndims_out], [2 2]);
near(T.tdata.T, M, 1e-14);
near(T.tdata.Tinv, inv(M), 1e-14);
near(tformfwd(maketform('affine', M(:, 1:2)), [1 1]), [5 9], 1e-12);
fails(@() maketform('wobble', M));

%% maketform composite applies its last transform first
grow = maketform('affine', [2 0 0; 0 2 0; 0 0 1]);
move = maketform('affine', [1 0 0; 0 1 0; 10 20 1]);
near(tformfwd(maketform('composite', grow, move), [1 2]), [22 44], 1e-12);
near(tformfwd(maketform('composite', move, grow), [1 2]), [12 24], 1e-12);
near(tforminv(maketform('composite', grow, move), [22 44]), [1 2], 1e-12);

%% maketform box and custom
B = maketform('box', [5 11], [0 -1], [2 1]);
near(tformfwd(B, [1 1; 5 11; 3 6]), [0 -1; 2 1; 1 0], 1e-12);
C = maketform('custom', 2, 2, @(u, t) u * t.tdata, @(x, t) x / t.tdata, 4);
near(tformfwd(C, [1 2]), [4 8], 1e-12);
near(tforminv(C, [1 2]), [0.25 0.5], 1e-12);

%% tformfwd in each call form
T = maketform('projective', [1 0 0.5; 0 2 0; 1 0 1]);
near(tformfwd(T, [2 3; 0 1]), [1.5 3; 1 2], 1e-12);
[x, y] = tformfwd(T, [2; 0], [3; 1]);
near([x y], [1.5 3; 1 2], 1e-12);
fails(@() tformfwd(T, [1 2 3]));

%% tformfwd and tforminv take the points first too
T = maketform('affine', [2 0 0; 1 1 0; 0 3 1]);
near(tformfwd([1 2; 0 0], T), [4 5; 0 3], 1e-12);
near(tforminv([4 5; 0 3], T), [1 2; 0 0], 1e-12);

%% tforminv undoes a projective map
T = maketform('projective', [1 0.2 0.01; -0.3 2 0.02; 5 6 1]);
U = [0 0; 10 3; -4 7];
H = [U ones(3, 1)] * [1 0.2 0.01; -0.3 2 0.02; 5 6 1];
X = H(:, 1:2) ./ H(:, [3 3]);
near(tforminv(T, X), U, 1e-10);
[u, v] = tforminv(T, X(:, 1), X(:, 2));
near([u v], U, 1e-10);

%% cp2tform recovers an affine map
moving = [0 0; 10 1; 3 12; 8 9; -4 5];
M = [1.2 0.3 0; -0.4 0.9 0; 7 -2 1];
fixed = [moving ones(5, 1)] * M(:, 1:2);
T = cp2tform(moving, fixed, 'affine');
near(T.tdata.T, M, 1e-9);
near(tforminv(T, fixed), moving, 1e-9);
fails(@() cp2tform(moving(1:2, :), fixed(1:2, :), 'affine'));

%% cp2tform nonreflective similarity from two pairs
T = cp2tform([0 0; 1 0], [5 5; 5 7], 'nonreflective similarity');
near(tformfwd(T, [0 1; 2 2]), [3 5; 1 9], 1e-9);
near(tforminv(T, [3 5]), [0 1], 1e-9);

%% cp2tform linear conformal is the older name
T = cp2tform([0 0; 1 0; 0 1], [5 5; 5 7; 3 5], 'linear conformal');
near(T.tdata.T, [0 2 0; -2 0 0; 5 5 1], 1e-9);
near(tformfwd(T, [2 2]), [1 9], 1e-9);

%% cp2tform recovers a projective map
M = [1.1 0.1 0.002; -0.2 0.9 0.004; 3 8 1];
moving = [0 0; 50 2; 47 60; 3 55; 20 30; 35 10];
H = [moving ones(6, 1)] * M;
T = cp2tform(moving, H(:, 1:2) ./ H(:, [3 3]), 'projective');
near(T.tdata.T / T.tdata.T(3, 3), M, 1e-8);
fails(@() cp2tform(moving, moving(1:5, :), 'projective'));

%% cp2tform polynomial maps fixed points to moving points
[x, y] = meshgrid(0:3);
bend = @(p) [1 + p(:, 1) + 0.1 * p(:, 1) .* p(:, 2), p(:, 2) - 0.05 * p(:, 1).^2 + 0.02 * p(:, 2).^2];
fixed = [x(:) y(:)];
probe = [0.5 1.5; 2.25 0.75];
near(tforminv(cp2tform(bend(fixed), fixed, 'polynomial', 2), probe), bend(probe), 1e-9);
near(tforminv(cp2tform(bend(fixed), fixed, 'polynomial', 3), probe), bend(probe), 1e-9);

%% cp2tform piecewise linear is affine inside each triangle
fixed = [0 0; 10 0; 10 10; 0 10; 5 5];
moving = [0 0; 10 0; 10 10; 0 10; 6 7];
T = cp2tform(moving, fixed, 'piecewise linear');
near(tforminv(T, [5 2.5; 2 5]), [5.5 3.5; 2.4 5.8], 1e-9);
near(tforminv(T, [5 5]), [6 7], 1e-9);

%% phantom default is the modified head
P = phantom();
same(size(P), [256 256]);
near([P(128, 128) P(1, 1) P(83, 128) P(14, 128) P(128, 156)], [0.2 0 0.3 1 0], 1e-12);
S = phantom('Shepp-Logan', 64);
same(size(S), [64 64]);
near(S(32, 32), 0.02, 1e-12);
fails(@() phantom('nonesuch', 16));

%% phantom from given ellipses has y pointing up
E = [1 0.62 0.33 0.1 0.2 30; -0.5 0.21 0.17 -0.1 0.1 0];
[x, y] = meshgrid(linspace(-1, 1, 32), linspace(1, -1, 32));
want = zeros(32);
for k = 1:2
    u = (x - E(k, 4)) * cosd(E(k, 6)) + (y - E(k, 5)) * sind(E(k, 6));
    v = (y - E(k, 5)) * cosd(E(k, 6)) - (x - E(k, 4)) * sind(E(k, 6));
    want = want + E(k, 1) * ((u / E(k, 2)).^2 + (v / E(k, 3)).^2 <= 1);
end
[P, used] = phantom(E, 32);
near(P, want, 1e-12);
same(used, E);

%% maketform from corners
[U, X] = deal([0 0; 1 0; 1 1; 0 1], [2 1; 8 2; 7 9; 1 5]);
near(tformfwd(maketform('projective', U, X), U), X, 1e-10);
near(tformfwd(maketform('affine', U(1:3, :), X(1:3, :)), U(1:3, :)), X(1:3, :), 1e-10);
fails(@() maketform('affine', [1 2 0; 2 4 0; 0 0 1]));

%% tformfwd keeps the shape of a grid and may change the dimensions
[u, v] = meshgrid(1:4, 1:3);
T = maketform('custom', 2, 3, @(U, ~) [U, sum(U, 2)], [], []);
same(tformfwd(T, cat(3, u, v)), cat(3, u, v, u + v));
[~, ~, w] = tformfwd(T, u, v);
same(w, u + v);
fails(@() tforminv(T, [1 2 3]));

%% findbounds searches when there is only an inverse
near(findbounds(maketform('custom', 2, 2, [], @(X, ~) X / 2 + 3, []), [1 1; 10 20]), [-4 -4; 14 34], 1e-3);

%% cp2tform similarity may mirror
moving = [0 0; 4 0; 1 3; 5 5];
fixed = moving * [0 2; 2 0] + [1 7];
near(tformfwd(cp2tform(moving, fixed, 'similarity'), moving), fixed, 1e-10);

%% cp2tform lwm reproduces a quadratic
[x, y] = meshgrid(0:10:40);
bend = @(p) p + 0.002 * p(:, [2 1]) .^ 2;
probe = [12 17; 33 5];
near(tforminv(cp2tform(bend([x(:) y(:)]), [x(:) y(:)], 'lwm'), probe), bend(probe), 1e-9);

%% cp2tform leaves out a pair that folds a triangle
fixed = [0 0; 10 0; 10 10; 0 10; 5 1; 5 6];
moving = fixed;
moving(5, 2) = -1;
[~, used, ~, bad] = cp2tform(moving, fixed, 'piecewise linear');
same(bad, [5 -1]);
same(size(used), [5 2]);

%% cpstruct2pairs drops predicted and unmatched points
s = struct('inputPoints', [1 2; 3 4; 5 6], 'basePoints', [7 8; 9 10], 'inputBasePairs', [3 1; 1 2], ...
    'isInputPredicted', [0; 0; 0], 'isBasePredicted', [0; 1]);
[moving, fixed] = cpstruct2pairs(s);
same([moving fixed], [5 6 7 8]);

%% cpcorr finds a shift to a fraction of a pixel
[x, y] = meshgrid(1:60);
scene = @(x, y) exp(-((x - 30) .^ 2 + (y - 29) .^ 2) / 12);
near(cpcorr([30 30; 2 2], [30 30; 2 2], scene(x - 1.4, y + 2), scene(x, y)), [31.4 28; 2 2], 0.11);

%% imcrop in world coordinates, and not with the mouse
A = magic(6);
[~, ~, J, rect] = imcrop([10 60], [100 105], A, [20 101 20 1]);
same(J, A(2:3, 2:4));
same(rect, [20 101 20 1]);
same(imcrop(A, gray(36), [1 1 1 1]), A(1:2, 1:2));
fails(@() imcrop(A), 'matte:needsMouse');
fails(@() imcrop(A, gray(36)), 'matte:needsMouse');
