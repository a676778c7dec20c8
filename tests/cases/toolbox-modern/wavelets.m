%% dwt2 with the Haar wavelet
[a, h, v, d] = dwt2([1 2 5 5; 3 8 1 3], 'haar');
near([a; h; v; d], [7 7; -4 3; -3 -1; 2 1], 1e-12);

%% dwt2 extends symmetrically by default
X = [9 8 0 2 14 2; 2 2 12 15 11 0; 1 2 13 0 14 4; 6 8 3 8 6 14];
[a, h, v, d] = dwt2(X, 'db2');
near(a, [14.125 12.631570 12.185417 8.875; 7.549038 7.982373 20.607051 6.532613; 10.375 11.579247 11.285898 21.25], 1e-5);
near(h(1, :), [5.845671 4.526924 -9.955127 1.948557], 1e-5);
near(v(2, :), [0.316987 2.666266 10.881570 -11.190463], 1e-5);
near(d(3, :), [-0.375 -8.708412 -7.361216 6.75], 1e-5);

%% idwt2 inverts dwt2 and takes a size
X = double(picture('grey'));
[a, h, v, d] = dwt2(X, 'sym4');
same(size(a), [22 30]);
same(size(idwt2(a, h, v, d, 'sym4')), [38 54]);
near(idwt2(a, h, v, d, 'sym4', size(X)), X, 1e-7);

%% idwt2 treats empty bands as zero
near(idwt2([2 4], [], [], [], 'haar'), [1 1 2 2; 1 1 2 2], 1e-12);
near(idwt2([7 7], [-4 3], [-3 -1], [2 1], 'db1'), [1 2 5 5; 3 8 1 3], 1e-12);

%% wavedec2 lays out coefficients from coarse to fine
X = double(picture('grey'));
[C, S] = wavedec2(X, 2, 'db2');
same(S, [11 15; 11 15; 20 28; 37 53]);
[a1, h1, v1, d1] = dwt2(X, 'db2');
[a2, h2, v2, d2] = dwt2(a1, 'db2');
near(C, [a2(:); h2(:); v2(:); d2(:); h1(:); v1(:); d1(:)]', 1e-9);

%% waverec2 restores an odd-sized image
X = double(picture('grey'));
for name = {'haar', 'db3', 'db8', 'sym8', 'coif2', 'bior2.2', 'bior3.7'}
    [C, S] = wavedec2(X, 2, name{1});
    near(waverec2(C, S, name{1}), X, 1e-5);
end

%% waverec2 without Haar details gives block means
X = reshape((1:64).^2, 8, 8);
[C, S] = wavedec2(X, 2, 'haar');
C(5:end) = 0;
means = conv2(X, ones(4) / 16, 'valid');
near(waverec2(C, S, 'haar'), kron(means([1 5], [1 5]), ones(4)), 1e-9);

%% wrcoef2 splits an image into full-size parts
X = magic(8);
[C, S] = wavedec2(X, 2, 'haar');
part = @(kind, n) wrcoef2(kind, C, S, 'haar', n);
near(part('a', 1) + part('h', 1) + part('v', 1) + part('d', 1), X, 1e-10);
near(part('a', 2), 32.5 * ones(8), 1e-10);

%% dwtmode changes the default extension
same(dwtmode('status', 'nodisp'), 'sym');
dwtmode('per', 'nodisp');
same(dwtmode('status', 'nodisp'), 'per');
[C, S] = wavedec2(magic(16), 2, 'db4');
same(S, [4 4; 4 4; 8 8; 16 16]);
near(sum(C.^2), sum((1:256).^2), 1e-3);
near(waverec2(C, S, 'db4'), magic(16), 1e-7);

%% wfilters gives four filters
[lod, hid, lor, hir] = wfilters('db2');
w = [1 + sqrt(3), 3 + sqrt(3), 3 - sqrt(3), 1 - sqrt(3)] / sqrt(32);
near([lod; hid; lor; hir], [fliplr(w); w .* [-1 1 -1 1]; w; fliplr(w) .* [1 -1 1 -1]], 1e-10);
[lod, ~] = wfilters('sym4', 'd');
near(lod, [-0.075766 -0.029636 0.497619 0.803739 0.297858 -0.099220 -0.012604 0.032223], 1e-6);

%% wthresh shrinks or cuts, and wcodemat rescales
near(wthresh([-3 -1 0.5 2 5], 's', 2), [-1 0 0 0 3], 1e-14);
near(wthresh([-3 -1 0.5 2 5], 'h', 2), [-3 0 0 0 5], 1e-14);
same(wcodemat([0 -10; 10 0]), [1 16; 16 1]);
same(wcodemat([-10 10; 10 -10], 255, 'mat', 0), [1 255; 255 1]);

%% every wavelet rebuilds an image in every mode
X = rand(13, 10);
splines = string([1.1 1.3 1.5 2.2 2.4 2.6 2.8 3.1 3.3 3.5 3.7 3.9 4.4 5.5 6.8]);
modes = {'sym', 'symw', 'asym', 'asymw', 'zpd', 'sp0', 'sp1', 'ppd', 'per'};
names = ["db" + (1:20), "sym" + (2:20), "coif" + (1:5), "bior" + splines, "rbio" + splines];
for k = 1:numel(names)
    mode = modes{1 + mod(k, 9)};
    [a, h, v, d] = dwt2(X, names(k), 'mode', mode);
    near(idwt2(a, h, v, d, names(k), size(X), 'mode', mode), X, 1e-6);
end
fails(@() wfilters('db0'));

%% bior4.4 is the 9/7 pair of JPEG 2000
analysis = wfilters('bior4.4');
near(analysis(6:10) / sqrt(2), [0.602949018236 0.266864118443 -0.078223266529 -0.016864118443 0.026748757411], 1e-11);

%% a straight extension leaves a plane without details
[x, y] = meshgrid(1:9, 1:8);
for mode = {'sp1', 'asymw'}
    [~, h, v, d] = dwt2(3 * x - y, 'db3', 'mode', mode{1});
    near([h v d], zeros(6, 21), 1e-10);
end

%% wavedec2 treats each colour plane alike
I = picture('rgb');
[C, S] = wavedec2(I, 2, 'sym4');
[green, sides] = wavedec2(I(:, :, 2), 2, 'sym4');
A = appcoef2(C, S, 'sym4', 1);
near(A(:, :, 2), appcoef2(green, sides, 'sym4', 1), 1e-9);
near(waverec2(C, S, 'sym4'), I, 1e-8);
fails(@() detcoef2('h', C, S, 3));
