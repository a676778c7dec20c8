%% imbinarize scales a threshold to the class and compares strictly
same(imbinarize([0.25 0.5 0.75], 0.5), [false false true]);
same(imbinarize(uint8([0 127 128 255]), 0.5), [false false true true]);
same(imbinarize(uint16([255 16383 16384]), 0.25), [false false true]);
same(imbinarize([0.3 0.3; 0.6 0.6], [0.2 0.4; 0.7 0.5]), logical([1 0; 0 1]));
fails(@() imbinarize(zeros(3), zeros(2)));

%% imbinarize adaptive finds bright dots under uneven light
[x, y] = meshgrid(1:128);
dots = mod(x, 8) < 2 & mod(y, 8) < 2;
I = uint8((40 + x) .* (1 + 0.5 * dots));
same(imbinarize(I, 'adaptive'), dots);
assert(nnz(imbinarize(I) ~= dots) > 2000);

%% adaptthresh is a scaled local mean
I = double(picture('grey')) / 400;
T = adaptthresh(I, 0.5, 'NeighborhoodSize', [3 5]);
same(class(T), 'double');
near(T, 1.1 * conv2(I([1 1:end end], [1 1 1:end end end]), ones(3, 5) / 15, 'valid'), 1e-6);
near(adaptthresh(I), adaptthresh(I, 0.5, 'NeighborhoodSize', [5 7]), 1e-12);

%% imquantize puts a value equal to a level in the lower class
same(imquantize([1 2 3; 4 5 6], [2 4.5]), [1 1 2; 2 3 3]);
[Q, index] = imquantize(uint8([0 100 101 255]), [100 200], uint8([7 8 9]));
same(Q, uint8([7 7 8 9]));
same(index, [1 1 2 3]);

%% imbinarize and otsuthresh split two modes
I = uint8([10 20 30 200 210 220]);
same(imbinarize(I), I > 100);
near(otsuthresh([5 5 0 0 5 5]), 2 / 5, 1e-15);
same(imbinarize(int16([-1 0]), 0.5), [false true]);

%% multithresh finds the best of all pairs of levels
rng(1);
A = uint8([0 255 17 * randi(14, 1, 60)]);
v = double(A);
spread = @(t) sum(accumarray(imquantize(v, t)', v', [], @(x) sum((x - mean(x)).^2)));
pairs = nchoosek(0:17:238, 2);
[t, effectiveness] = multithresh(A, 2);
near(spread(double(t)), min(arrayfun(@(k) spread(pairs(k, :)), 1:size(pairs, 1))), 1e-8);
near(effectiveness, 1 - spread(double(t)) / sum((v - mean(v)).^2), 1e-12);
warning('off', 'images:multithresh:degenerateInput');
same(multithresh([5 5 9], 2), [5 9]);

%% adaptthresh for dark objects and by other statistics
near(adaptthresh(0.5 * ones(20), 0.5, 'ForegroundPolarity', 'dark'), 0.45 * ones(20), 1e-12);
near(adaptthresh(0.5 * ones(20), 'Statistic', 'gaussian'), 0.55 * ones(20), 1e-12);
near(adaptthresh(0.5 * ones(20, 20, 20)), 0.55 * ones(20, 20, 20), 1e-12);
