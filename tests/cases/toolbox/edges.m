%% edge sobel thins a soft step to its steepest column
A = repmat([0 0 0 0 0.2 0.5 0.8 1 1 1 1], 9, 1);
want = false(7, 11);
want(:, 6) = true;
BW = edge(A, 'sobel', 0.05);
same(BW(2:8, :), want);
BW = edge(A', 'sobel', 0.29);
same(BW(:, 2:8), want');
same(edge(A, 'sobel', 0.31), false(9, 11));
fails(@() edge(A, 'nonesuch'));
fails(@() edge(ones(5, 5, 3)));

%% edge sobel without thinning and by direction
A = repmat([0 0 0 0 0.2 0.5 0.8 1 1 1 1], 9, 1);
BW = edge(A, 'sobel', 0.2, 'nothinning');
same(BW(5, :), logical([0 0 0 0 1 1 1 0 0 0 0]));
same(edge(A, 'sobel', 0.05, 'horizontal'), false(9, 11));
BW = edge(A, 'sobel', 0.05, 'vertical');
same(find(BW(5, :)), 6);

%% edge sobel and prewitt thresholds are twice the RMS gradient
I = imread('cameraman.tif');
P = double(I([1 1:end end], [1 1:end end])) / 255;
rms2 = @(k) 2 * sqrt(mean(mean(conv2(P, k, 'valid').^2 + conv2(P, k', 'valid').^2)));
[BW, level] = edge(I);
near(level, rms2([1 2 1; 0 0 0; -1 -2 -1] / 8), 1e-4);
same(class(BW), 'logical');
same(edge(I, 'sobel'), BW);
[~, level] = edge(I, 'prewitt');
near(level, rms2([1 1 1; 0 0 0; -1 -1 -1] / 6), 1e-4);

%% edge sobel on a photograph keeps only strong local peaks
I = im2double(imread('coins.png'));
gx = abs(conv2(I, [1 0 -1; 2 0 -2; 1 0 -1] / 8, 'same'));
gy = abs(conv2(I, [1 2 1; 0 0 0; -1 -2 -1] / 8, 'same'));
g = hypot(gx, gy);
peak = @(m) g > 0.1 + m & ((gx > gy + m & g > circshift(g, 1, 2) + m & g > circshift(g, -1, 2) + m) ...
    | (gy > gx + m & g > circshift(g, 1, 1) + m & g > circshift(g, -1, 1) + m));
inner = false(size(I));
inner(3:end - 2, 3:end - 2) = true;
BW = edge(I, 'sobel', 0.1);
assert(all(BW(peak(1e-6) & inner)));
assert(~any(BW(~peak(-1e-6) & inner)));

%% edge canny draws one thin closed outline
[x, y] = meshgrid(-25:25);
radius = hypot(x, y);
BW = edge(1 ./ (1 + exp(2 * (radius - 14.3))), 'canny', [0.2 0.5]);
assert(all(abs(radius(BW) - 14.3) < 1.2));
assert(nnz(BW) >= 76 && nnz(BW) <= 125);
same(max(max(bwlabel(BW))), 1);
same(bweuler(BW), 0);

%% edge canny low threshold is 0.4 of the high one
I = imread('coins.png');
[~, levels] = edge(I, 'canny', 0.3);
near(levels, [0.12 0.3], 1e-7);
[~, levels] = edge(I, 'canny');
near(levels(1), 0.4 * levels(2), 1e-7);
near(64 * levels(2), round(64 * levels(2)), 1e-5);
fails(@() edge(I, 'canny', [0.5 0.2]));

%% edge roberts differences along the diagonals
A = double((1:6) > 3) .* ones(6, 1);
[BW, ~, g45, g135] = edge(A, 'roberts', 0.5);
same(BW(2:5, :), repmat((1:6) == 3, 4, 1));
same([g45(3, 3) g135(3, 3)], [-0.5 0.5]);

%% edge log marks the bright side of a step
A = double((1:30) > 15) .* ones(20, 1);
want = false(20, 30);
want(2:19, 16) = true;
same(edge(A, 'log'), want);
same(edge(A, 'zerocross', [], [0 1 0; 1 -4 1; 0 1 0]), want);
same(edge(A, 'log', 1), false(20, 30));

%% edge canny follows a weak edge only from a strong one
A = zeros(40, 60);
A(:, 21:end) = repmat(linspace(1, 0.3, 40)', 1, 40);
A(:, 41:end) = A(:, 41:end) + 0.3;
BW = edge(A, 'canny', [0.2 0.8]);
assert(all(any(BW(2:39, 20:21), 2)) && ~any(BW(:, 30:end), 'all'));

%% edge finds nothing in flat, tiny and empty images
for method = {'sobel', 'prewitt', 'roberts', 'log', 'canny'}
    same(edge(uint8(77 * ones(9, 20)), method{1}), false(9, 20));
    same(edge(0.5, method{1}), false);
    same(edge(zeros(0, 4), method{1}), false(0, 4));
end

%% edge approxcanny smooths only as Sobel's operator does
A = zeros(15, 21);
A(:, 9:12) = repmat([0.5 1 1 0.5], 15, 1);
A(:, 13:16) = repmat([0 0.5 1 0.5], 15, 1);
BW = edge(A, 'approxcanny', [0.2 0.6]);
same(find(BW(8, :)), [9 12 14 16]);
assert(nnz(edge(A, 'canny', [0.2 0.6])) < nnz(BW));
[~, used] = edge(A, 'approxcanny', 0.5);
same(used, [0.2 0.5]);
fails(@() edge(A, 'approxcanny', 0.5, 2));
