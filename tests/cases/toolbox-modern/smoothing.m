%% imgaussfilt defaults to sigma 0.5 on three pixels
I = zeros(7);
I(4, 4) = 1;
g = exp(-2 * (-1:1).^2);
want = zeros(7);
want(3:5, 3:5) = g' * g / sum(g)^2;
near(imgaussfilt(I), want, 1e-12);

%% imgaussfilt replicates the border and keeps uint8
I = picture('rgb');
g = exp(-(-4:4).^2 / 8);
g = g / sum(g);
J = imgaussfilt(I, 2);
same(class(J), 'uint8');
for k = 1:3
    P = double(I(min(max(-3:41, 1), 37), min(max(-3:57, 1), 53), k));
    near(J(:, :, k), conv2(g, g, P, 'valid'), 1.01);
end

%% imgaussfilt with a sigma for each direction and zero padding
I = double(picture('grey'));
down = exp(-(-2:2).^2 / 2);
across = exp(-(-6:6).^2 / 18);
near(imgaussfilt(I, [1 3], 'Padding', 0), conv2(down / sum(down), across / sum(across), I, 'same'), 1e-8);
fails(@() imgaussfilt(I, -1));

%% imgaussfilt3 smooths along all three dimensions
V = zeros(9, 9, 9);
V(5, 5, 5) = 1;
[x, y, z] = ndgrid(-4:4);
want = exp(-(x.^2 + y.^2 + z.^2) / 2) .* (max(max(abs(x), abs(y)), abs(z)) <= 2);
near(imgaussfilt3(V, 1), want / sum(want(:)), 1e-10);

%% imboxfilt is a local mean with a replicated border
I = double(picture('grey'));
near(imboxfilt(I), conv2(I([1 1:end end], [1 1:end end]), ones(3) / 9, 'valid'), 1e-9);
near(imboxfilt(I, [3 7], 'Padding', 0, 'NormalizationFactor', 1), conv2(I, ones(3, 7), 'same'), 1e-8);
same(class(imboxfilt(uint8(I), 5)), 'uint8');
fails(@() imboxfilt(I, 4));

%% integralImage and integralImage3 add a leading row of zeros
same(integralImage(uint8([200 100; 50 250])), [0 0 0; 0 200 300; 0 250 600]);
V = reshape(1:24, 2, 3, 4);
want = zeros(3, 4, 5);
want(2:end, 2:end, 2:end) = cumsum(cumsum(cumsum(V, 1), 2), 3);
same(integralImage3(V), want);

%% integralBoxFilter returns only the fully covered part
I = double(picture('grey'));
near(integralBoxFilter(integralImage(I)), conv2(I, ones(3) / 9, 'valid'), 1e-9);
near(integralBoxFilter(integralImage(I), [5 3], 'NormalizationFactor', 1), conv2(I, ones(5, 3), 'valid'), 1e-9);

%% imgradient defaults to Sobel with angles counted anticlockwise
[x, y] = meshgrid(1:6, 1:5);
[G, direction] = imgradient(3 * x + 4 * y);
near(G(2:4, 2:5), 40 * ones(3, 4), 1e-12);
near(direction(2:4, 2:5), -atand(4 / 3) * ones(3, 4), 1e-10);
near(G(1, 1), 20, 1e-12);

%% imgradient with other methods and from components
[x, y] = meshgrid(1:6, 1:5);
I = uint8(3 * x + 4 * y);
G = imgradient(I, 'prewitt');
same(class(G), 'double');
near(G(3, 3), 30, 1e-12);
near(imgradient(I, 'central'), 5 * ones(5, 6), 1e-12);
[G, direction] = imgradient([1 0; -1 3], [0 2; -1 -3]);
near(G, [1 2; sqrt(2) sqrt(18)], 1e-12);
near(direction, [0 -90; 135 45], 1e-10);

%% imgradientxy grows rightwards and downwards
I = [1 4 9; 2 8 18; 3 12 27];
[gx, gy] = imgradientxy(I);
near([gx(2, 2) gy(2, 2)], [64 36], 1e-12);
[gx, gy] = imgradientxy(I, 'intermediate');
near(gx, [3 5 0; 6 10 0; 9 15 0], 1e-12);
near(gy, [1 4 9; 1 4 9; 0 0 0], 1e-12);

%% imnlmfilt removes noise and keeps a step
rng(1);
clean = [70 * ones(64, 32), 180 * ones(64, 32)];
I = uint8(clean + 10 * randn(64));
J = imnlmfilt(I);
same(class(J), 'uint8');
assert(std2(double(J) - clean) < 5);
assert(mean(J(:, 33)) - mean(J(:, 32)) > 100);

%% imnlmfilt estimates the smoothing from the noise
rng(2);
I = 0.5 + 0.04 * randn(80);
[J, degree] = imnlmfilt(I);
near(degree, 0.04, 0.006);
near(imnlmfilt(I, 'DegreeOfSmoothing', degree), J, 1e-5);
assert(std2(imnlmfilt(I, 'DegreeOfSmoothing', 0.005)) > 2 * std2(J));

%% imguidedfilter fits a local linear model
A = double(picture('grey')) / 255;
box = @(X) conv2(X, ones(5) / 25, 'same');
v = box(A.^2) - box(A).^2;
a = v ./ (v + 0.01);
want = box(a) .* A + box((1 - a) .* box(A));
J = imguidedfilter(A);
same(size(J), size(A));
near(J(5:33, 5:49), want(5:33, 5:49), 1e-6);

%% imbilatfilt weighs by distance and by difference
I = double(picture('grey')) / 255;
J = imbilatfilt(I, 0.02, 1);
[x, y] = meshgrid(-2:2);
for p = [10 14; 20 9; 30 41]'
    P = I(p(1) + (-2:2), p(2) + (-2:2));
    w = exp(-(x.^2 + y.^2) / 2 - (P - P(3, 3)).^2 / 0.04);
    near(J(p(1), p(2)), sum(w(:) .* P(:)) / sum(w(:)), 1e-3);
end
near(imbilatfilt(I), imbilatfilt(I, 0.01, 1), 1e-9);

%% imdiffusefilt smooths within regions only
rng(5);
clean = [60 * ones(48, 24), 200 * ones(48, 24)];
J = imdiffusefilt(uint8(clean + 6 * randn(48)));
same(class(J), 'uint8');
assert(std2(double(J) - clean) < 4);
assert(mean(J(:, 25)) - mean(J(:, 24)) > 125);

%% graycomatrix counts right-hand neighbours in eight levels
[G, scaled] = graycomatrix(uint8([10 40 40 250; 10 40 140 140]));
same(scaled, [1 2 2 8; 1 2 5 5]);
same(G, accumarray([1 2; 2 2; 2 8; 1 2; 2 5; 5 5], 1, [8 8]));

%% imboxfilt with a window wider than the image
I = double(picture('grey'));
near(imboxfilt(I, [41 61], 'Padding', 'symmetric'), conv2(padarray(I, [20 30], 'symmetric'), ones(41, 61), 'valid') / 2501, 1e-10);

%% integralImage rotated sums upward triangles
I = magic(4);
[c, r] = meshgrid(1:4);
J = integralImage(I, 'rotated');
same(size(J), [5 6]);
for k = 1:16
    same(J(r(k) + 1, c(k) + 1), sum(I(abs(c - c(k)) <= r(k) - r)));
end

%% imgradient roberts gives the same directions
[x, y] = meshgrid(1:5);
[G, direction] = imgradient(3 * x + 4 * y, 'roberts');
near([G(2, 2) direction(2, 2)], [sqrt(50), -atand(4 / 3)], 1e-12);

%% imguidedfilter recovers a mixture of a colour guide
rng(1);
G = rand(12, 15, 3);
A = imapplymatrix([0.5 -0.2 0.9], G, 0.1);
near(imguidedfilter(A, G, 'DegreeOfSmoothing', 1e-12), A, 1e-8);

%% imdiffusefilt takes one step of the published scheme
I = zeros(3);
I(2, 2) = 0.1;
flow = 0.1 * exp(-1) / 4;
near(imdiffusefilt(I, 'NumberOfIterations', 1, 'Connectivity', 'minimal'), I + flow * [0 1 0; 1 -4 1; 0 1 0], 1e-15);

%% graycomatrix with offsets and in both orders
G = graycomatrix([1 2; 2 2], 'NumLevels', 2, 'GrayLimits', [], 'Offset', [0 1; -1 1], 'Symmetric', true);
same(G, cat(3, [0 1; 1 2], [0 0; 0 2]));

%% imgaussfilt gives one result in both domains, but for NaN
A = double(picture('rgb'));
for padding = {'replicate', 'circular', 9}
    near(imgaussfilt(A, [3 1], 'Padding', padding{1}, 'FilterDomain', 'frequency'), imgaussfilt(A, [3 1], 'Padding', padding{1}), 1e-10);
end
near(imgaussfilt3(A, 1, 'FilterDomain', 'frequency'), imgaussfilt3(A, 1), 1e-10);
same(class(imgaussfilt(uint8(A), 'FilterDomain', 'frequency')), 'uint8');
A(20, 20) = NaN;
same(nnz(isnan(imgaussfilt(A, 'FilterDomain', 'spatial'))), 9);
assert(nnz(isnan(imgaussfilt(A, 'FilterDomain', 'frequency'))) > 9);
