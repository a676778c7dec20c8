%% covariance and correlation skip NaN on request
A = [1 2; 2 NaN; 3 9; 6 1];
near(cov([1 2 3], [2 4 9], 1), [2 7; 7 26] / 3, 1e-14);
near(cov(A, 'omitrows'), [19/3 -2.5; -2.5 19], 1e-14);
near(cov(A, 'partialrows'), [14/3 -2.5; -2.5 19], 1e-14);
near(corrcoef(A, 'Rows', 'complete'), eye(2) - 2.5 * sqrt(3) / 19 * [0 1; 1 0], 1e-14);
same([cov(5), cov([])], [0 NaN]);

%% the p-value of a correlation has a closed form for three and four points
[R, P] = corrcoef([1 2 3 4], [2 4 5 9]);
near(P(1, 2), 1 - R(1, 2), 1e-14);
[R, P] = corrcoef([1 2 3], [1 2 3.001]);
near(P(1, 2), 2 / pi * acos(R(1, 2)), 1e-12);

%% normalize, rescale and root mean squares
near(normalize([2 4 NaN 6]), [-1 0 NaN 1], 1e-15);
near(normalize([3 4; 6 8], 2, 'norm'), [0.6 0.8; 0.6 0.8], 1e-15);
near(normalize([2 4 10], 'range', [-1 1]), [-1 -0.5 1], 1e-15);
near(normalize([1 2 4 9], 'center', 'median', 'scale', 'iqr'), [-2 -1 1 6] / 5, 1e-15);
same(rescale(uint8([0 10 30]), 'InputMax', 20), [0 0.5 1]);
same(rescale(single([3 3 NaN]), 2, 5), single([2 2 NaN]));
near(rms(uint8([30 40])), 50 / sqrt(2), 1e-13);
near(rmse([1 5], [0 2], 'Weights', [3 1]), sqrt(3), 1e-15);
near(vecnorm([3e200; 4e200]), 5e200, 1e186);

%% isoutlier measures from the median, the mean or a window
x = [57 59 60 100 59 58 57 58 300 61 62 60 62 58 57];
[tf, low, high, centre] = isoutlier(x);
same(find(tf), [4 9]);
near([low high centre], [50.1044 67.8956 59], 1e-4);
same(find(isoutlier(x, 'mean')), 9);
same(find(isoutlier([1:5, 20, 7:40]', 'movmedian', 5)), 6);

%% hist gives a value on an edge to the lower bin
[counts, centres] = hist([0 1 2 3 4 NaN], 2);
same([counts; centres], [3 2; 1 3]);
same(hist([-9 1; 5 Inf], [0 2 4]), [1 1; 0 0; 1 1]);
[counts, centres] = hist([5 5], 3);
same([counts; centres], [0 2 0; 4 5 6]);

%% differences and integrals along a dimension
same(trapz([0 1 3], [1 1 3; 2 2 2], 2), [5; 6]);
same(cumtrapz([1 2; 3 4], 2), [0 1.5; 0 3.5]);
x = [0 1 3 4 7];
near(del2(x .^ 2, x), repmat(0.5, 1, 5), 1e-14);
near(unwrap([0 3 NaN 6 - 2 * pi, 9 - 6 * pi]), [0 3 NaN 6 9], 1e-14);
same(cross([1 0; 0 1; 0 0], [0 0; 1 0; 0 1]), [0 1; 0 0; 1 0]);
same(cplxpair([3, 1+1i, -2-1i, 1-1i, -2+1i]), [-2-1i, -2+1i, 1-1i, 1+1i, 3]);
fails(@() cplxpair([1i 2]));

%% polynomials
[p, S, mu] = polyfit([0 1 2], [1 2 4], 1);
near([p, S.df, S.normr, mu'], [1.5, 7/3, 1, sqrt(1/6), 1, 1], 1e-14);
[y, delta] = polyval(p, 1, S, mu);
near([y, delta], [7/3, sqrt(2) / 3], 1e-14);
near(poly([1 2; 3 4]), [1 -5 -2], 1e-13);
near(sort(roots([0 1 0 -4 0])), [-2; 0; 2], 1e-14);
[numerator, denominator] = polyder([1 0], [1 1]);
same({numerator, denominator, polyder(5), polyint([3 2], 7)}, {1, [1 2 1], 0, [1.5 2 7]});
same(interp1q([0; 2], [0; 4], [1; 3]), [2; NaN]);
