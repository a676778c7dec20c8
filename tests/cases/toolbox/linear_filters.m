%% imfilter correlates unless told to convolve
A = zeros(3);
A(2, 2) = 1;
h = [1 2 3; 4 5 6; 7 8 9];
same(imfilter(A, h), [9 8 7; 6 5 4; 3 2 1]);
same(imfilter(A, h, 'conv'), h);
near(imfilter(magic(4), h, 'full', 'conv'), conv2(magic(4), h), 1e-10);
fails(@() imfilter(A, h, 'sideways'));

%% imfilter border options
x = [1 2 3 4];
h = [1 0 0 0 10];
near(imfilter(x, h), [30 40 1 2], 1e-12);
near(imfilter(x, h, 5), [35 45 51 52], 1e-12);
near(imfilter(x, h, 'replicate'), [31 41 41 42], 1e-12);
near(imfilter(x, h, 'symmetric'), [32 41 41 32], 1e-12);
near(imfilter(x, h, 'circular'), [33 44 11 22], 1e-12);

%% imfilter with even kernels
near(imfilter([1 2 3 4], [1 10]), [21 32 43 4], 1e-12);
near(imfilter([1 2 3 4], [1 10], 'conv'), [12 23 34 40], 1e-12);
near(imfilter([1; 2; 3; 4], [1; 10; 100; 1000], 'replicate'), [3211; 4321; 4432; 4443], 1e-10);
near(imfilter([1 2 3], [1 10], 'full'), [10 21 32 3], 1e-12);

%% imfilter on colour planes and with a 3-D kernel
V = reshape(mod((1:60) * 7, 13), 4, 5, 3);
h = [1 2 0; 0 -1 3; 2 0 1];
near(imfilter(V, h, 'conv'), cat(3, conv2(V(:, :, 1), h, 'same'), conv2(V(:, :, 2), h, 'same'), conv2(V(:, :, 3), h, 'same')), 1e-10);
near(imfilter(V, cat(3, 1, 0, 10)), cat(3, 10 * V(:, :, 2), V(:, :, 1) + 10 * V(:, :, 3), V(:, :, 2)), 1e-10);

%% wiener2 follows the local mean and variance
A = mod((1:7)' * (3:10), 11) / 10;
m = conv2(A, ones(3) / 9, 'same');
v = conv2(A.^2, ones(3) / 9, 'same') - m.^2;
[J, noise] = wiener2(A);
near(noise, mean(v(:)), 1e-12);
near(J, m + max(v - noise, 0) ./ max(v, noise) .* (A - m), 1e-12);

%% wiener2 with a given noise power keeps the class
I = imread('pout.tif');
A = double(I) / 255;
m = conv2(A, ones(5, 3) / 15, 'same');
v = conv2(A.^2, ones(5, 3) / 15, 'same') - m.^2;
J = wiener2(I, [5 3], 0.002);
same(class(J), 'uint8');
near(J, 255 * (m + max(v - 0.002, 0) ./ max(v, 0.002) .* (A - m)), 0.501);

%% normxcorr2 is the correlation coefficient at each offset
A = mod((1:7)' * (2:9) + (1:7)'.^2 * ones(1, 8), 11);
T = [1 5 2; 7 0 3];
C = normxcorr2(T, A);
same(size(C), [8 10]);
t = T(:) - mean(T(:));
want = zeros(6, 6);
for r = 1:6
    for c = 1:6
        p = reshape(A(r:r + 1, c:c + 2), [], 1);
        p = p - mean(p);
        want(r, c) = (p' * t) / (norm(p) * norm(t));
    end
end
near(C(2:7, 3:8), want, 1e-9);

%% imfilter gives one answer by sums, by separate passes and by transforms
I = repmat(picture('grey'), 3, 3);
rng(1);
for h = {rand(5), rand(9, 1) * rand(1, 8), rand(31, 28)}
    k = h{1} / sum(h{1}(:));
    want = conv2(double(I), k);
    near(imfilter(I, k, 'conv', 'full'), want, 0.501);
    near(imfilter(double(I), k, 'conv', 'full'), want, 1e-10);
end

%% imfilter keeps a NaN local, and zeros exact, under a large kernel
rng(1);
A = zeros(120);
A(1) = 1;
assert(nnz(imfilter(A, rand(31))) == 16^2);
A(1) = NaN;
assert(nnz(isnan(imfilter(A, rand(31)))) == 16^2);

%% imfilter of other classes
same(imfilter(int32([1 2 300000]), [1 1 1]), int32([3 300003 300002]));
same(imfilter([true false false], [0.4 0 0.6]), [false false false]);
same(imfilter([1i 2], [1 1i]), [3i 2]);
same(imfilter(zeros(0, 3), ones(3)), zeros(0, 3));
same(imfilter(uint8(9), ones(3), 'symmetric'), uint8(81));

%% normxcorr2 finds a large patch, and is zero where the image is flat
I = imread('pout.tif');
I(1:60, 1:60) = 77;
C = normxcorr2(I(101:130, 121:160), I);
[peak, k] = max(C(:));
near([peak k], [1 sub2ind(size(C), 130, 160)], 1e-9);
same(C(30:60, 40:60), zeros(31, 21));
fails(@() normxcorr2(ones(3), I));
