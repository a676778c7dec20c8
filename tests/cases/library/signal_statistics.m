% The numbers are SciPy's.

%% butter designs each type, digital and analogue
[b, a] = butter(3, 0.3);
near([b; a], [0.0495329963573 0.148598989072 0.148598989072 0.0495329963573; 1 -1.16191748367 0.69594275579 -0.13776130126], 1e-10)
[b, a] = butter(2, 0.6, 'high');
near([b; a], [0.206572083826 -0.413144167652 0.206572083826; 1 0.369527377351 0.195815712656], 1e-10)
[b, a] = butter(2, [0.2 0.5]);
near([b; a], [0.131106439917 0 -0.262212879833 0 0.131106439917; 1 -1.40006851617 1.27221493793 -0.65841849439 0.272214937925], 1e-10)
[b, a] = butter(2, [0.2 0.5], 'stop');
near([b; a], [0.505001029046 -1.02924350528 1.53442781776 -1.02924350528 0.505001029046; 1 -1.40006851617 1.27221493793 -0.65841849439 0.272214937925], 1e-10)
[b, a] = butter(1, 0.5);
near([b; a], [0.5 0.5; 1 -5.55111512313e-17], 1e-10)
[b, a] = butter(3, 2, 's');
near([b; a], [0 0 0 8; 1 4 8 8], 1e-10)
[b, a] = butter(2, 3, 'high', 's');
near([b; a], [1 0 0; 1 4.24264068712 9], 1e-10)
[b, a] = butter(2, [1 4], 's');
near([b; a], [0 0 9 0 0; 1 4.24264068712 17 16.9705627485 16], 1e-10)
[b, a] = butter(1, [1 4], 'stop', 's');
near([b; a], [1 0 4; 1 3 4], 1e-10)
[z, p, k] = butter(2, 0.3);
near([z; sort(p); k], [-1+0i -1+0i 0.373894589129-0.363892531037i 0.373894589129+0.363892531037i 0.131106439917+0i].', 1e-10)
fails(@() butter(2, 1))
fails(@() butter(2, 0.5, 'stop'))

%% filtfilt delays nothing
x = [1 5 2 8 3 9 4 4 7 0];
[b, a] = butter(2, 0.3);
y = [0.991563885714 2.85455700796 4.35010279321 5.39048290411 6.01677378963 6.21101091458 5.90395946538 4.94013758766 2.96142058974 -0.00658914627225];
near(filtfilt(b, a, x), y, 1e-10)
near(filtfilt(2 * b, 2 * a, [x', -x']), [y', -y'], 1e-10)
near(filtfilt([b, a; 1 0 0 1 0 0], [2 1 1], x), 4 * y, 1e-10)
near(filtfilt([1 1] / 2, 1, x), [1 3.25 4.25 5.25 5.75 6.25 5.25 4.75 4.5 0], 1e-10)
fails(@() filtfilt(b, a, 1:6))

%% smooth averages, or fits polynomials
x = [1 5 2 8 3 9 4 4 7 0];
near(smooth(x), [1; 8 / 3; 3.8; 5.4; 5.2; 5.6; 5.4; 4.8; 11 / 3; 0], 1e-12)
same(smooth(2:2:20, x, 4), smooth(x, 3))
near(smooth(x, 5, 'sgolay')', [1.11428571429 3.74285714286 5.08571428571 4.4 6.77142857143 5.74285714286 5.54285714286 4.94285714286 3.37142857143 1.65714285714], 1e-10)
fails(@() smooth(x, 5, 'loess'))

%% hilbert gives the analytic signal
near(hilbert([1 5 2 8]), [1+1.5i 5-0.5i 2-1.5i 8+0.5i], 1e-10)
near(hilbert([1; 5; 2], 5), [1-2.78706652597i 5-0.615536707435i 2+2.93237503157i 3.5527136788e-16+0.649839392466i 3.5527136788e-16-0.179611190632i].', 1e-10)

%% windows, waves and decibels
near([triang(4); triang(5); rectwin(2)]', [0.25 0.75 0.75 0.25 0.333333333333 0.666666666667 1 0.666666666667 0.333333333333 1 1], 1e-10)
t = [-1 0 2 4 7];
same([square(t); square(t, 20)], [-1 1 1 -1 1; -1 1 -1 -1 1])
near(sawtooth(t), [0.681690113816 -1 -0.363380227632 0.273239544735 -0.771830796713], 1e-10)
near(sawtooth(t, 0.25), [-0.575586818422 -1 0.81784030351 -0.0309860596469 -0.0873231868539], 1e-10)
near([mag2db([10 -1]), pow2db(100), db2mag(40), db2pow(30)], [20 NaN 20 100 1000], 1e-10)

%% circular convolution, and convolution as a matrix
near(cconv([1 2 3], [1 1], 3), [4 3 5], 1e-12)
near(cconv([1; 2; 3], [1; 1]), [1; 3; 5; 3], 1e-12)
same(convmtx([1 2], 3), [1 2 0 0; 0 1 2 0; 0 0 1 2])
same(convmtx([1; 2], 2), [1 0; 2 1; 0 2])

%% the Walsh transforms in each ordering
walsh = ifwht(eye(16));
same(sum(diff(walsh, 1, 2) ~= 0, 2), (0:15)')
same(sortrows(walsh), sortrows(hadamard(16)))
same(ifwht(eye(8), [], 'hadamard'), hadamard(8))
natural = hadamard(8);
same(ifwht(eye(8), 8, 'dyadic'), natural([1 5 3 7 2 6 4 8], :))
same(fwht([4 2 2]), [2 1 0 1])
same(ifwht(fwht(uint8(magic(4)))), magic(4))
fails(@() fwht(1:3, 3))

%% wgn has the power that is asked for
rng(1);
power = @(noise) mean(abs(noise(:)) .^ 2);
near(power(wgn(200, 200, 10)), 10, 0.3)
near(power(wgn(200, 200, 30, 4, 'dBm', 'complex')), 4, 0.1)
near(power(wgn(200, 200, 3, 'linear')), 3, 0.1)
same(wgn(2, 2, 0, 1, 7), wgn(2, 2, 0, 1, 7))

%% quantiz puts a value on a limit below it
[index, quantized, distortion] = quantiz([0.2 1 1.5 2], [0.5 1.5], [0 1 2]);
same([index; quantized], [0 1 1 2; 0 1 1 2])
near(distortion, (0.04 + 0.25) / 4, 1e-15)

%% draws from populations and alphabets
rng(1);
same(sort(randsample(5, 5)), (1:5)')
same(sort(randsample('cab', 3)), 'abc')
near(accumarray(randsample(3, 1e4, true, [1 0 3]), 1) / 1e4, [0.25; 0; 0.75], 0.02)
near(mean(randsrc(100, 100, [0 1; 0.9 0.1]), 'all'), 0.1, 0.02)
same(unique(randsrc(20)), [-1; 1])
same(unique([randint(9, 9, 3), randint(9, 9, -2), randint(9, 9, [6 5])]), [-1; 0; 1; 2; 5; 6])
same(unique(unidrnd(3, 9)), [1; 2; 3])
near(mean(log(lognrnd(2, 0.1, 1, 1e4))), 2, 0.01)
fails(@() randsample(3, 4))

%% further means and spreads
x = [1 5 2 8 3 9 4 4 7 0];
near([moment(x, 1), moment(x, 3), moment(x, 4)], [0 4.464 122.0097], 1e-8)
near([geomean(x(1:9)), harmmean(x(1:9))], [3.96447563091 3.09033928328], 1e-10)
near([trimmean([x NaN], 40), trimmean(x, 35, 'floor'), trimmean(x, 35)], [4.16666666667 4.25 4.16666666667], 1e-10)
near(trimmean([1 2 3 100], 25, 'weighted'), (0.5 + 2 + 3 + 50) / 3, 1e-12)
same(trimmean(reshape(x, 2, 5), 40, 'all'), trimmean(x, 40))
near([iqr(x), range(x)], [5 9], 1e-12)
same(iqr([x; 2 * x], 2), [5; 10])
same([nanmax([1 NaN 3]), nanmin([1 NaN 3]), nanmedian([1 NaN 3]), nanvar([1 NaN 3])], [3 1 2 2])

%% distances, densities and components of several variables
X = [1 2; 3 5; 5 6; 8 11];
near(mahal([1 1; 5 0], X)', [3.46739130435 111.619565217], 1e-8)
near(mvnpdf([0 0; 1 2], [0 1], [2 1; 1 2])', [0.065840735999 0.065840735999], 1e-12)
near(mvnpdf([1 2], [], cat(3, [1 1], [4 1]))', [0.0130642332847 0.00950417363389], 1e-12)
expected = [0.622443154345 0.782665011106 22.7481548308; 0.782665011106 -0.622443154345 0.168511835876];
[coefficients, ~, variances] = princomp(X);
near([coefficients, variances], expected, 1e-9)
[coefficients, variances] = pcacov(cov(X));
near([coefficients, variances], expected, 1e-9)
same([size(princomp(X')), size(princomp(X', 'econ'))], [4 4 4 1])
same(statset(statset('kmeans'), 'maxiter', 5), struct('Display', 'off', 'MaxIter', 5, 'UseParallel', []))

%% arithmetic coding comes back, near the entropy
rng(1);
counts = [70 1 20 9];
symbols = randsample(4, 2000, true, counts);
code = arithenco(symbols, counts);
same(arithdeco(code, counts, 2000), symbols)
near(numel(code), -sum(log2(counts(symbols) / 100)), 40)
% With equal counts of a power of two, each symbol is its own bits.
code = arithenco([2 4 1], [1 1 1 1]);
same(code(1:6), [0 1 1 1 0 0])
fails(@() arithdeco([0 1], counts, 2000))
