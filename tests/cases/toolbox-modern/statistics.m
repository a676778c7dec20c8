%% kmeans from given centres returns sums and squared distances
X = [0 0; 0 2; 10 0; 10 4; 13 2];
[index, C, sums, D] = kmeans(X, 2, 'Start', [1 1; 8 1]);
same(index, [1; 1; 2; 2; 2]);
near(C, [0 1; 11 2], 1e-12);
near(sums, [2; 14], 1e-10);
near(D, [1 125; 1 121; 101 5; 109 5; 170 4], 1e-10);

%% kmeans finds separated clusters by itself
rng(1);
centres = [0 0; 20 0; 40 30];
truth = kron((1:3)', ones(50, 1));
[index, C] = kmeans(centres(truth, :) + randn(150, 2), 3, 'Replicates', 5);
labels = index([1 51 101]);
same(index, labels(truth));
near(C(labels, :), centres, 0.6);

%% kmeans with the city-block distance uses medians
[index, C, sums] = kmeans([1; 2; 9; 100; 101; 120], 2, 'Distance', 'cityblock', 'Start', [0; 90]);
same(index, [1; 1; 1; 2; 2; 2]);
near([C sums], [2 8; 101 20], 1e-12);
fails(@() kmeans([1; 2], 3));

%% knnsearch returns the nearest row for each query
[index, d] = knnsearch([0 0; 10 0; 0 10], [7 4; 0 1]);
same(index, [2; 1]);
near(d, [5; 1], 1e-12);

%% knnsearch orders several neighbours
[index, d] = knnsearch([1; 5; 12; 20], [11; 0], 'K', 3);
same(index, [3 2 4; 1 2 3]);
near(d, [1 6 9; 1 5 12], 1e-12);

%% pdist lists pairs in order and squareform spreads them
X = [0 0; 3 4; 6 8; 0 1];
near(pdist(X), [5 10 1 5 sqrt(18) sqrt(85)], 1e-12);
same(pdist(X, 'cityblock'), [7 14 1 7 6 13]);
same(squareform([1 2 3]), [0 1 2; 1 0 3; 2 3 0]);

%% pdist2 compares every row with every row
X = [0 0; 3 4];
Y = [0 4; 3 0; 6 8];
near(pdist2(X, Y), [4 3 10; 3 4 5], 1e-12);
near(pdist2(X, Y, 'chebychev'), [4 3 8; 3 4 4], 1e-12);
[d, index] = pdist2(Y, X, 'euclidean', 'Smallest', 1);
near([d; index], [3 3; 2 1], 1e-12);

%% norminv, normcdf and normpdf
near(norminv([0.025 0.9 1e-10]), [-1.9599639845 1.2815515655 -6.3613409024], 1e-9);
near(norminv([0 0.5 1 2], 10, 2), [-Inf 10 Inf NaN], 1e-12);
near(normcdf(1.2815515655), 0.9, 1e-9);
near(normpdf(3, 1, 2), exp(-0.5) / sqrt(8 * pi), 1e-14);

%% normrnd has the given mean and deviation
rng(1);
x = normrnd(5, 2, 200, 300);
same(size(x), [200 300]);
near([mean(x(:)) std(x(:)) mean(abs(x(:) - 5) < 2)], [5 2 0.6827], 0.04);

%% normrnd takes its size from array parameters
same(normrnd([1 2; 3 4], 0), [1 2; 3 4]);
same(size(normrnd(0, 1, [2 3 4])), [2 3 4]);
same(size(normrnd(0, 1, 3)), [3 3]);
same(normrnd(0, -1), NaN);

%% gamrnd takes a shape and a scale
rng(1);
x = gamrnd(3, 2, 300, 300);
same(size(x), [300 300]);
near([mean(x(:)) var(x(:)) / 12], [6 1], 0.06);
assert(all(x(:) > 0));

%% gamrnd with a shape below one
rng(2);
x = gamrnd(0.5, 1, [1 80000]);
near([mean(x) mean(x < 0.5) mean(x < 0.02)], [0.5 0.6827 0.1585], 0.012);

%% raylrnd has Rayleigh's mean and median
rng(1);
x = raylrnd(2, 300, 200);
same(size(x), [300 200]);
near([mean(x(:)) median(x(:))], 2 * sqrt([pi / 2, log(4)]), 0.04);

%% raylrnd and gamrnd take their size from array parameters
rng(3);
near(mean(raylrnd(repmat([1 10], 40000, 1)).^2) ./ [2 200], [1 1], 0.03);
near(mean(gamrnd(repmat([1 10], 40000, 1), 3)) ./ [3 30], [1 1], 0.03);

%% poissrnd gives counts whose variance is their mean
rng(1);
rate = [0.5 8 300];
x = poissrnd(repmat(rate, 40000, 1));
same(x, round(x));
near([mean(x); var(x)] ./ rate, ones(2, 3), 0.05);
near(mean(x(:, 1) == 0), exp(-0.5), 0.012);
same(poissrnd(0, 2, 3), zeros(2, 3));

%% the other distributions have their moments
moments = @(x) [mean(x), var(x)];
near(moments(unifrnd(2, 8, 1, 50000)), [5 3], 0.06);
near(moments(exprnd(2, 1, 50000)) ./ [2 4], [1 1], 0.04);
near(moments(binornd(10, 0.3, 1, 50000)) ./ [3 2.1], [1 1], 0.03);
near(moments(binornd(5000, 0.9, 1, 50000)) ./ [4500 450], [1 1], 0.03);
R = mvnrnd([1 5], [2 1; 1 3], 50000);
near([mean(R); cov(R)], [1 5; 2 1; 1 3], 0.07);
fails(@() mvnrnd([0 0], [1 2; 2 1]));

%% quantiles interpolate between the middles of the sorted values
same(quantile([4 1 NaN 3 2], [0 0.25 0.5 1]), [1 1.5 2.5 4]);
same(prctile([1 2; 3 6], 50, 2), [1.5; 4.5]);
same(prctile([1 2; 3 6], [25 50], 'all'), [1.5; 2.5]);
same(quantile(1:5, 0.25, 'Method', 'inclusive'), 2);

%% moments and deviations
x = [1 2 3 10];
near([skewness(x), skewness(x, 0), kurtosis(x), kurtosis(x, 0)], [45 / 12.5 ^ 1.5, 45 / 12.5 ^ 1.5 * sqrt(3), 2.2304, 6.228], 1e-10);
same([mad(x), mad(x, 1)], [3 1]);
same(zscore([1 5; 2 5; 3 5]), [-1 0; 0 0; 1 0]);
same([nanmean([1 NaN 3]), nansum([1 NaN 3]), nanstd([1 NaN 3], 1)], [2 4 1]);
same(tabulate([1 3 3 3]), [1 1 25; 2 0 0; 3 3 75]);
same(tabulate({'b', 'a', 'b', 'b'}), {'b', 3, 75; 'a', 1, 25});

%% corr of each type
X = rand(12, 3);
[rho, p] = corr(X);
[want, want_p] = corrcoef(X);
near([rho p], [want want_p], 1e-10);
[rho, p] = corr((1:4)', [1; 4; 9; 20], 'Type', 'Spearman');
near([rho p], [1, 2 / 24], 1e-12);
[rho, p] = corr((1:4)', [1; 3; 2; 4], 'Type', 'Kendall', 'Tail', 'right');
near([rho p], [4 / 6, 4 / 24], 1e-12);
near(corr([1; 2; NaN; 4], [2; 4; 0; 8], 'Rows', 'pairwise'), 1, 1e-12);

%% pca diagonalises the covariance
X = rand(20, 3) * [3 1 0; 0 1 1; 0 0 0.2];
[coeff, score, latent, tsquared, explained, mu] = pca(X);
near(coeff * diag(latent) * coeff', cov(X), 1e-12);
near(score * coeff' + mu, X, 1e-12);
near(tsquared, pdist2(X, mu, 'mahalanobis') .^ 2, 1e-9);
near(sum(explained), 100, 1e-10);
near(pca(X, 'Algorithm', 'eig', 'NumComponents', 2), coeff(:, 1:2), 1e-9);
same(size(pca(rand(3, 10))), [10 2]);

%% distances by name and by function
[a, b] = deal([1 0 2 0], [2 0 2 1]);
of = @(varargin) pdist([a; b], varargin{:});
near([of('hamming'), of('jaccard'), of('minkowski', 3), of('cosine')], [0.5, 2 / 3, 2 ^ (1 / 3), 1 - 2 / sqrt(5)], 1e-12);
near(of('correlation'), 1 - corr2(a, b), 1e-12);
same(of(@(row, rows) sum(abs(rows - row), 2)), 2);
same(knnsearch([1; 3; 8], 2, 'IncludeTies', true), {[1 2]});

%% kmeans fills an empty cluster, skips NaN, and can move single rows
same(kmeans([1; 2; NaN; 10], 2, 'Start', [0; 100]), [1; 1; NaN; 2]);
X = [0; 2; 3.5];
same(kmeans(X, 2, 'Start', [1; 3.5]), [1; 1; 2]);
same(kmeans(X, 2, 'Start', [1; 3.5], 'OnlinePhase', 'on'), [1; 2; 2]);
