%% freqspace for two dimensions
[f1, f2] = freqspace(5);
near(f1, [-0.8 -0.4 0 0.4 0.8], 1e-15);
near(f2, f1, 0);
[f1, f2] = freqspace([3 4]);
near(f1, [-1 -0.5 0 0.5], 1e-15);
near(f2, [-2 0 2] / 3, 1e-15);

%% freqspace meshgrid form
[x, y] = freqspace([2 3], 'meshgrid');
near(x, [-2 0 2; -2 0 2] / 3, 1e-15);
near(y, [-1 -1 -1; 0 0 0], 1e-15);

%% freqz2 defaults to a centred 64 by 64 grid
[H, f1, f2] = freqz2([1; 1; 1] * [1 2 1] / 12);
f = (-32:31) / 32;
near(f1(:), f', 1e-14);
near(f2(:), f', 1e-14);
near(H, (1 + 2 * cos(pi * f')) / 3 * (1 + cos(pi * f)) / 2, 1e-12);

%% freqz2 with a chosen grid size
[x, y] = meshgrid((-4:3) / 4);
near(freqz2([0 1 0; 1 -4 1; 0 1 0], 8, 8), 2 * cos(pi * x) + 2 * cos(pi * y) - 4, 1e-12);
[x, y] = meshgrid((-4:4) * 2 / 9);
near(freqz2([0 1 0; 1 -4 1; 0 1 0], [9 9]), 2 * cos(pi * x) + 2 * cos(pi * y) - 4, 1e-12);

%% fsamp2 passes through the sampled response
f = (-3:3) * 2 / 7;
[x, y] = meshgrid(f);
Hd = double(x.^2 + 3 * y.^2 < 0.5);
h = fsamp2(Hd);
E = exp(-1i * pi * f' * (-3:3));
assert(isreal(h));
near(E * h * E.', Hd, 1e-12);

%% fsamp2 of flat and single-point responses
near(fsamp2(ones(3, 5)), [0 0 0 0 0; 0 0 1 0 0; 0 0 0 0 0], 1e-14);
near(fsamp2([0 0 0; 0 1 0; 0 0 0]), ones(3) / 9, 1e-14);

%% ftrans2 uses the McClellan transform by default
t = [1 2 1; 2 -4 2; 1 2 1] / 8;
near(ftrans2([1 2 1] / 4), [1 2 1; 2 4 2; 1 2 1] / 16, 1e-14);
want = 4 * conv2(t, t);
want(2:4, 2:4) = want(2:4, 2:4) + 8 * t;
want(3, 3) = want(3, 3) + 6 - 2;
near(ftrans2([1 4 6 4 1]), want, 1e-13);
fails(@() ftrans2([1 2 2 1]));

%% fwind1 with two windows is separable
f = (-3:3) * 2 / 7;
[x, y] = meshgrid(f);
Hd = double(hypot(x, y) < 0.5);
E = exp(1i * pi * (-3:3)' * f);
w = 0.54 + 0.46 * cos(pi * (-3:3)' / 3);
h = fwind1(Hd, w, w);
want = real(E * Hd * E.') / 49 .* (w * w');
same(size(h), [7 7]);
near(h / h(4, 4), want / want(4, 4), 1e-10);

%% fwind1 with one window turns it about the centre
f = (-5:5) * 2 / 11;
[x, y] = meshgrid(f);
Hd = double(hypot(x, y) < 0.5);
E = exp(1i * pi * (-5:5)' * f);
ideal = real(E * Hd * E.');
w = 0.54 + 0.46 * cos(pi * (-5:5)' / 5);
h = fwind1(Hd, w);
near(h(2:10, 6) / h(6, 6), ideal(2:10, 6) .* w(2:10) / ideal(6, 6), 1e-9);
near(h([1 11], [1 11]), zeros(2), 1e-14);
near(h, h', 1e-12);

%% fwind2 multiplies the ideal response by the window
f = (-4:4) * 2 / 9;
[x, y] = meshgrid(f);
Hd = double(abs(x) < 0.5 & abs(y) < 0.3);
E = exp(1i * pi * (-4:4)' * f);
ideal = real(E * Hd * E.') / 81;
W = exp(-2 * (x.^2 + y.^2));
h = fwind2(Hd, W);
same(size(h), [9 9]);
near(h / h(5, 5), ideal .* W / ideal(5, 5), 1e-10);

%% fspecial fixed kernels
same(fspecial('sobel'), [1 2 1; 0 0 0; -1 -2 -1]);
same(fspecial('prewitt'), [1 1 1; 0 0 0; -1 -1 -1]);
near(fspecial('average'), ones(3) / 9, 1e-15);
near(fspecial('average', [2 4]), ones(2, 4) / 8, 1e-15);
fails(@() fspecial('nonesuch'));

%% fspecial gaussian of odd and even sizes
[x, y] = meshgrid(-1:1);
g = exp(-(x.^2 + y.^2) / 0.5);
near(fspecial('gaussian'), g / sum(g(:)), 1e-14);
[x, y] = meshgrid(-2.5:2.5, -1.5:1.5);
g = exp(-(x.^2 + y.^2) / 8);
near(fspecial('gaussian', [4 6], 2), g / sum(g(:)), 1e-14);

%% fspecial laplacian and unsharp
near(fspecial('laplacian'), [1 4 1; 4 -20 4; 1 4 1] / 6, 1e-14);
near(fspecial('laplacian', 0), [0 1 0; 1 -4 1; 0 1 0], 1e-14);
near(fspecial('unsharp'), [-1 -4 -1; -4 26 -4; -1 -4 -1] / 6, 1e-14);
near(fspecial('unsharp', 1), [-0.5 0 -0.5; 0 3 0; -0.5 0 -0.5], 1e-14);
fails(@() fspecial('laplacian', 2));

%% fspecial log sums to zero
[x, y] = meshgrid(-3:3);
g = exp(-(x.^2 + y.^2) / (2 * 1.2^2));
h = g .* (x.^2 + y.^2 - 2 * 1.2^2) / (1.2^4 * sum(g(:)));
near(fspecial('log', 7, 1.2), h - mean(h(:)), 1e-13);
d = fspecial('log');
same(size(d), [5 5]);
near(d(3, :), [0.0564 0.7146 -4.9048 0.7146 0.0564], 1e-4);

%% fspecial disk weighs pixels by the area covered
h = fspecial('disk', 2);
near(h(1:3, 1:3), [0 0.0170 0.0381; 0.0170 0.0784 0.0796; 0.0381 0.0796 0.0796], 1e-4);
near(h, rot90(h), 1e-14);
d = fspecial('disk');
same(size(d), [11 11]);
near(d(6, 6), 1 / (25 * pi), 1e-12);
near(sum(d(:)), 1, 1e-12);

%% fspecial motion along the axes is a vector
near(fspecial('motion'), ones(1, 9) / 9, 1e-12);
near(fspecial('motion', 5, 90), ones(5, 1) / 5, 1e-12);

%% fspecial motion along a diagonal
[x, y] = meshgrid(-3:3, 3:-1:-3);
along = (x + y) / sqrt(2);
across = (x - y) / sqrt(2);
w = max(1 - hypot(across, max(abs(along) - 4, 0)), 0);
h = fspecial('motion', 9, 45);
near(h, w / sum(w(:)), 1e-4);
near([h(4, 4) h(4, 5) h(1, 7)], [0.0997 0.0292 0.0755], 1e-4);

%% convmtx2 turns convolution into a sparse product
H = [1 2 3; 4 5 6];
X = mod((1:4)' * (2:6), 7);
T = convmtx2(H, 4, 5);
assert(issparse(T));
same(size(T), [35 20]);
near(reshape(full(T * X(:)), 5, 7), conv2(X, H), 1e-12);
same(full(convmtx2(H, [4 5])), full(T));

%% dctmtx rows are the cosine basis
near(dctmtx(2), [1 1; 1 -1] / sqrt(2), 1e-15);
D = dctmtx(8);
near(D(1, :), ones(1, 8) / sqrt(8), 1e-15);
near(D(4, :), cos(3 * pi * (1:2:15) / 16) / 2, 1e-14);
near(D * D', eye(8), 1e-14);
fails(@() dctmtx([2 3]));

%% fspecial disk agrees with a count of fine samples
for radius = [0.4 1.5 3.3]
    h = fspecial('disk', radius);
    n = size(h, 1);
    fine = ((1:200 * n) - 0.5) / 200 - n / 2;
    cells = kron(eye(n), ones(1, 200));
    want = cells * (hypot(fine, fine') <= radius) * cells';
    near(h, want / sum(want(:)), 2e-4);
end

%% freqz2 is the gain that filter2 gives a wave
h = [1 2 0 4; 3 -1 5 2];
[x, y] = meshgrid(1:9);
wave = exp(1i * pi * (0.3 * x - 0.6 * y));
filtered = filter2(h, wave);
H = freqz2(h, [0.3 0.5], [-0.6 0 0.1]);
same(size(H), [3 2]);
near(H(1), filtered(5, 5) / wave(5, 5), 1e-12);
near(freqz2(h, [0.15 0.25], [-0.3 0 0.05], [1 1]), H, 1e-12);
same(size(freqz2(h, [4 6])), [4 6]);

%% fsamp2 at given frequencies recovers a filter
h = [1 2 0; 3 -1 5; 0 4 1];
[H, f1, f2] = freqz2(h, 8, 6);
near(fsamp2(f1, f2, H, [3 3]), h, 1e-10);
near(fsamp2(freqz2(h, 3, 3)), h, 1e-10);
near(fwind2(f1, f2, H, 2 * ones(3)), 2 * h, 1e-10);

%% fwind2 resamples a response of another size
near(fwind2(ones(16, 21), ones(3, 5)), [zeros(1, 5); 0 0 1 0 0; zeros(1, 5)], 1e-12);

%% fir1 bands pass and stop
gain = @(b, f) abs(b * exp(-1i * pi * (0:numel(b) - 1)' * f));
near(gain(fir1(60, [0.3 0.6]), [0 0.45 1]), [0 1 0], 0.005);
near(gain(fir1(60, [0.3 0.6], 'stop'), [0 0.45 1]), [1 0 1], 0.005);
near(gain(fir1(80, [0.2 0.5 0.8], 'DC-0'), [0 0.35 0.65 1]), [0 1 0 1], 0.005);
fails(@() fir1(4, 1.2));

%% firpm gives SciPy's equiripple filters
near(remez(10, [0 0.4 0.6 1], [1 1 0 0]), [0.053720359 -4.6121e-05 -0.091575513 -6.7107e-05 0.313132207 0.499919923] * ...
    [eye(6), flip(eye(6, 5), 2)], 1e-8);
b = firpm(17, [0 0.3 0.4 0.6 0.7 1], [0 0 1 1 0 0]);
near(b([1:3, end]), [-0.027756974 -0.039486782 -0.001929753 -0.027756974], 1e-8);
[b, ripple] = firpm(100, [0 0.2 0.25 1], [1 1 0 0], [1 10]);
near(b(1:3), [0.00115609 0.001370206 0.001568935], 1e-8);
near(abs(sum(b) - 1), ripple, ripple / 10);
b = firpm(11, [0 1], [0 0.5], 'differentiator');
near(b([1 6 7]), [-0.002336236 0.202872683 -0.202872683], 1e-8);
fails(@() firpm(10, [0 0.4 0.6], [1 1 0]));

%% a Hilbert transformer turns a cosine into a sine
t = 0:99;
y = conv(cos(t), firpm(30, [0.1 0.9], [1 1], 'hilbert'), 'valid');
near(y, sin(t(16:85)), 0.005);

%% a rectangular window leaves the ideal response
near(fir1(4, 0.5, boxcar(5), 'noscale'), [0, 1 / pi, 0.5, 1 / pi, 0], 1e-15);
