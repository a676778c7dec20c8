%% activecontour grows a seed to a noisy disc
rng(6);
[x, y] = meshgrid(1:80);
disc = hypot(x - 42, y - 38) <= 20;
BW = activecontour(0.2 + 0.6 * disc + 0.05 * randn(80), abs(x - 40) < 11 & abs(y - 40) < 11, 300);
same(class(BW), 'logical');
assert(nnz(BW & disc) / nnz(BW | disc) > 0.93);

%% imsegkmeans separates three colours
truth = kron([1 2 3], ones(12, 8));
colours = uint8([200 30 30; 30 200 30; 30 30 200]);
[L, centres] = imsegkmeans(reshape(colours(truth, :), 12, 24, 3), 3);
same(class(L), 'uint8');
labels = L(1, [1 9 17]);
same(sort(labels), uint8(1:3));
same(L, labels(truth));
near(centres(labels, :), colours, 1);

%% superpixels are connected and respect an edge
[x, y] = meshgrid(1:120, 1:90);
disc = hypot(x - 57, y - 43) < 28;
[L, n] = superpixels(uint8(40 + 170 * disc), 48);
same(unique(L), (1:n)');
assert(n >= 24 && n <= 72);
stray = 0;
for k = 1:n
    same(max(max(bwlabel(L == k))), 1);
    stray = stray + min(nnz(L == k & disc), nnz(L == k & ~disc));
end
assert(stray < 100);

%% imoverlay and labeloverlay paint over a grey image
I = uint8([10 20; 30 40]);
mask = logical([1 0; 0 0]);
same(imoverlay(I, mask), uint8(cat(3, [255 20; 30 40], [255 20; 30 40], [0 20; 30 40])));
same(imoverlay(I, mask, 'blue'), uint8(cat(3, [0 20; 30 40], [0 20; 30 40], [255 20; 30 40])));
J = labeloverlay(I, [1 0; 0 2], 'Colormap', [1 0 0; 0 0 1]);
same(class(J), 'uint8');
near(J, cat(3, [132.5 20; 30 20], [5 20; 30 20], [5 20; 30 147.5]), 1);

%% activecontour shrinks onto an edge
[x, y] = meshgrid(1:80);
disc = hypot(x - 42, y - 38) <= 20;
BW = activecontour(uint8(50 + 150 * disc), padarray(true(70), [5 5]), 300, 'edge');
assert(nnz(BW & disc) / nnz(BW | disc) > 0.9);

%% activecontour in colour and in a volume
[x, y, z] = ndgrid(-15:15);
ball = x.^2 + y.^2 + z.^2 <= 100;
same(activecontour(double(ball), max(max(abs(x), abs(y)), abs(z)) < 4, 100), ball);
disc = ball(:, :, 16);
same(activecontour(cat(3, disc, ~disc, 0 * disc), padarray(true(25), [3 3]), 100, 'Chan-Vese', 'SmoothFactor', 0.2), disc);
fails(@() activecontour(ones(4), true(3)));

%% superpixels of a flat image are a grid
[L, n] = superpixels(ones(20, 30, 3), 6, 'IsInputLab', true, 'Method', 'slic');
same(n, 6);
same(L, kron([1 3 5; 2 4 6], ones(10)));

%% imsegkmeans gives the means of its clusters
[L, centres] = imsegkmeans(single([1 2 3 20 22]), 2, 'NormalizeInput', false);
same(centres(L)', single([2 2 2 21 21]));
fails(@() imsegkmeans(uint8([1 2]), 3));
