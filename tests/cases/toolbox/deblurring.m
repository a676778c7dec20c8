%% psf2otf moves the centre to the first element
near(psf2otf([0 0 0; 0 1 0; 0 0 0], [4 5]), ones(4, 5), 1e-14);
near(psf2otf([1 2 3], [1 5]), fft([2 3 0 0 1]), 1e-13);
near(psf2otf([1 2; 3 4], [3 3]), fft2([4 0 3; 0 0 0; 2 0 1]), 1e-13);
near(psf2otf([1 2 1]), [4 1 1], 1e-13);
fails(@() psf2otf(ones(5), [3 3]));

%% psf2otf turns circular convolution into a product
A = mod((1:6)' * (2:8), 11);
h = [1 2 0; 0 3 1; 4 0 1];
near(real(ifft2(fft2(A) .* psf2otf(h, size(A)))), conv2(A([end 1:end 1], [end 1:end 1]), h, 'valid'), 1e-10);
near(psf2otf(cat(3, 0, 1, 0), [2 2 4]), ones(2, 2, 4), 1e-14);

%% otf2psf centres and crops
near(otf2psf(ones(4, 5)), [zeros(2, 5); 0 0 1 0 0; zeros(1, 5)], 1e-14);
near(otf2psf(fft([2 3 0 0 1]), [1 3]), [1 2 3], 1e-13);
h = [1 2 3 4; 5 6 7 8; 9 1 2 3];
near(otf2psf(psf2otf(h, [8 9]), [3 4]), h, 1e-12);
fails(@() otf2psf(ones(3), [5 5]));

%% deconvwnr without noise inverts a circular blur
A = mod((1:8)' * (3:12), 11) / 10;
h = [0 1 0; 2 10 1; 0 0 2] / 16;
B = conv2(A([end 1:end 1], [end 1:end 1]), h, 'valid');
near(deconvwnr(B, h), A, 1e-9);
near(deconvwnr(B, h, 0), A, 1e-9);
fails(@() deconvwnr(B));

%% deconvreg with a fixed multiplier penalises the Laplacian
B = mod((1:12)' * (3:16), 11) / 10;
h = [1 2 1; 2 4 2; 1 2 1] / 16;
H = psf2otf(h, size(B));
P = psf2otf([0 1 0; 1 -4 1; 0 1 0], size(B));
[J, multiplier] = deconvreg(B, h, [], 0.05);
near(J, real(ifft2(conj(H) .* fft2(B) ./ (abs(H).^2 + 0.05 * abs(P).^2))), 1e-6);
near(multiplier, 0.05, 1e-12);

%% deconvlucy first step is the Richardson-Lucy update
B = 0.1 + mod((1:10)' * (3:14), 11) / 20;
h = [1 2 0; 2 6 3; 0 1 1] / 16;
wrap = @(X, k) conv2(X([end 1:end 1], [end 1:end 1]), k, 'valid');
near(deconvlucy(B, h, 1), B .* wrap(B ./ wrap(B, h), rot90(h, 2)), 1e-6);
fails(@() deconvlucy(B));

%% deconvblind returns a normalised PSF and a sharper image
A = 0.02 * ones(48);
A(10:9:40, 8:11:42) = 1;
A(30:33, 12:15) = 0.6;
h = fspecial('gaussian', 7, 1.2);
B = imfilter(A, h, 'circular', 'conv');
[J, P] = deconvblind(B, h, 20);
same(size(P), [7 7]);
near(sum(P(:)), 1, 1e-9);
assert(min(P(:)) >= 0 && min(J(:)) >= 0);
assert(norm(J - A, 'fro') < 0.9 * norm(B - A, 'fro'));
fails(@() deconvblind(B));

%% deconvblind moves a flat guess towards a peak
A = 0.02 * ones(48);
A(10:9:40, 8:11:42) = 1;
B = imfilter(A, fspecial('gaussian', 7, 1), 'circular', 'conv');
guess = ones(7);
guess([1 7], [1 7]) = 0;
[J, P] = deconvblind(B, guess, 15);
same(size(J), [48 48]);
assert(P(4, 4) > 1.5 * P(1, 4));
near(P([1 7], [1 7]), zeros(2), 1e-12);

%% imnoise gaussian has the asked mean and variance
J = imnoise(0.5 * ones(300), 'gaussian');
near([mean(J(:)) std(J(:))], [0.5 0.1], 0.004);
J = imnoise(repmat(uint8(102), 300, 300), 'gaussian', 0.1, 0.0025);
same(class(J), 'uint8');
near([mean(double(J(:))) std(double(J(:)))], [127.5 12.75], 0.5);
fails(@() imnoise(J, 'pink'));

%% imnoise clips to the unit range
near(imnoise([0.1 0.5 0.9], 'gaussian', 0.25, 0), [0.35 0.75 1], 1e-14);
J = imnoise(0.5 * ones(100), 'gaussian', 0, 1);
same([min(J(:)) max(J(:))], [0 1]);

%% imnoise speckle is uniform and poisson follows the count
J = imnoise(0.5 * ones(300), 'speckle', 0.03);
near(var(J(:)), 0.25 * 0.03, 0.0004);
assert(max(abs(J(:) - 0.5)) <= 0.15 + 1e-12);
J = double(imnoise(repmat(uint8(30), 300, 300), 'poisson'));
near([mean(J(:)) var(J(:))], [30 30], 1.5);

%% deconvwnr follows Wiener's formula in each form
B = rand(8, 10);
h = [1 2 1; 2 5 2; 0 2 1] / 16;
H = psf2otf(h, size(B));
want = real(ifft2(conj(H) .* fft2(B) ./ (abs(H) .^ 2 + 0.1)));
near(deconvwnr(B, h, 0.1), want, 1e-12);
near(deconvwnr(B, h, 0.2, 2), want, 1e-12);
near(deconvwnr(B, h, [0 0.2 0], [0 0; 0 2]), want, 1e-12);
same(class(deconvwnr(uint8(255 * B), h, 0.1)), 'uint8');

%% deconvreg leaves a residual with the power of the noise
h = fspecial('gaussian', 7, 1.5);
noise = 0.02 * randn(64);
B = imfilter(phantom(64), h, 'circular', 'conv') + noise;
residual = B - imfilter(deconvreg(B, h, sum(noise(:) .^ 2)), h, 'circular', 'conv');
near(norm(residual, 'fro') / norm(noise, 'fro'), 1, 0.01);

%% deconvlucy resumes where it stopped
h = fspecial('gaussian', 5, 1);
B = imfilter(phantom(32) + 0.1, h, 'circular', 'conv');
C = deconvlucy(deconvlucy({B}, h, 3), h, 4);
same(C{1}, B);
near(C{2}, deconvlucy(B, h, 7), 1e-12);
[J, P] = deconvblind({B}, {ones(5)}, 3);
[J, P] = deconvblind(J, P, 2);
[want, want_PSF] = deconvblind(B, ones(5), 5);
near(J{2}, want, 1e-12);
near(P{2}, want_PSF, 1e-12);

%% deconvlucy is the same for a PSF padded with zeros
B = 0.1 + rand(20, 23);
h = [1 2 0 1; 2 6 3 1] / 16;
near(deconvlucy(B, h, 5), deconvlucy(B, padarray(h, [6 6]), 5), 1e-9);

%% deconvlucy outruns the plain iteration
A = phantom(48) + 0.05;
h = fspecial('gaussian', 7, 1.5);
blur = @(X) imfilter(X, h, 'circular');
B = blur(A);
plain = B;
for k = 1:15
    plain = plain .* blur(B ./ blur(plain));
end
assert(norm(deconvlucy(B, h, 15) - A, 'fro') < 0.95 * norm(plain - A, 'fro'));

%% deconvlucy damping, weights, readout and subsampling
h = fspecial('gaussian', 5, 1);
B = 0.5 + 0.01 * randn(24);
assert(std2(deconvlucy(B, h, 10, 0.1) - B) < 0.01 * std2(deconvlucy(B, h, 10) - B));
[hot, weight] = deal(0.5 * ones(24), ones(24));
[hot(9, 9), weight(9, 9)] = deal(0.9, 0);
assert(max(max(deconvlucy(hot, h, 10, [], weight))) < 0.9 && max(max(deconvlucy(hot, h, 10))) > 1);
blur = @(X) imfilter(X, h, 'circular');
near(deconvlucy(B, h, 1, [], [], 0.2), B .* blur((B + 0.2) ./ (blur(B) + 0.2)), 1e-6);
near(deconvlucy(0.5 * ones(6, 8), h, 3, [], [], [], 2), 0.5 * ones(12, 16), 1e-6);

%% deconvblind applies a constraint after each iteration
[~, P] = deconvblind(phantom(32) + 0.1, ones(3), 2, @(P, keep) P .* keep, eye(3));
same(P ~= 0, logical(eye(3)));

%% edgetaper blends from the blurred border to the untouched middle
A = rand(30, 40);
h = fspecial('gaussian', 5, 2);
J = edgetaper(A, h);
blurred = imfilter(A, h, 'circular', 'conv');
near(J(6:25, 6:35), A(6:25, 6:35), 1e-12);
near(J([1 end], :), blurred([1 end], :), 1e-12);

%% imnoise salt and pepper makes one draw for each pixel
rng(4);
x = rand(20);
rng(4);
same(imnoise(repmat(uint8(90), 20, 20), 'salt & pepper', 0.2), uint8(90 * (x >= 0.2) + 255 * (x >= 0.1 & x < 0.2)));

%% imnoise localvar follows the variances
I = repmat([0.3 0.7], 20000, 1);
near(var(imnoise(I, 'localvar', I / 100)), [0.003 0.007], 3e-4);
near(var(imnoise(I, 'localvar', [0 1], [0 0.01])), [0.003 0.007], 3e-4);
same(imnoise(int16([-32768 5 32767]), 'gaussian', 0, 0), int16([-32768 5 32767]));
