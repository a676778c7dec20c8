%% fzero searches for a change of sign and says when there is none
near(fzero(@cos, 1), pi / 2, 1e-15);
near(fzero('x^3 - P1', [0 5], [], 8), 2, 1e-15);
quiet = optimset('Display', 'off');
[x, ~, flag] = fzero(@(x) x ^ 2 + 1, 1, quiet);
same(isnan(x) && flag < 0, true);
[~, ~, flag] = fzero(@tan, [1 2], quiet);
same(flag, -5);
fails(@() fzero(@cos, [0 1]), 'MATLAB:fzero:ValuesAtEndPtsSameSign');

%% the minimisers take the steps of the published methods
% SciPy's fmin and fminbound give these points and counts.
[x, ~, flag, output] = fminsearch(@(p) 100 * (p(2) - p(1) ^ 2) ^ 2 + (1 - p(1)) ^ 2, [-1.2 1]);
near(x, [1.00002202 1.00004222], 1e-8);
same([flag, output.iterations, output.funcCount], [1 85 159]);
[x, ~, ~, output] = fminbnd(@cos, 3, 4, optimset('TolX', 1e-5));
near(x, pi, 1e-5);
same(output.funcCount, 8);

%% options limit and stop a search
options = optimset(optimset('fminsearch'), 'maxiter', 3, 'Display', 'off');
same([optimget(options, 'MaxIter'), optimget([], 'TolX', 7)], [3 7]);
[~, ~, flag] = fminsearch(@(x) x ^ 2, 5, options);
same(flag, 0);
[~, ~, flag] = fminbnd(@cos, 3, 4, optimset(options, 'OutputFcn', @(varargin) true));
same(flag, -1);
fails(@() optimset('Colour', 1));

%% integral handles infinite ends, singular ends, arrays and contours
near(integral(@sin, pi, 0), -2, 1e-12);
near(integral(@(x) exp(-x .^ 2), -Inf, Inf), sqrt(pi), 1e-10);
near(integral(@(x) 1 ./ sqrt(1 - x), 0, 1), 2, 1e-8);
near(integral(@log, 0, 1), -1, 1e-8);
near(integral(@(x) x > 1 / 3, 0, 1), 2 / 3, 1e-6);
near(integral(@(x) x .^ [1 2; 3 4], 0, 1, 'ArrayValued', true), 1 ./ [2 3; 4 5], 1e-12);
near(integral(@(z) 1 ./ z, 1, 1, 'Waypoints', [1i -1 -1i]), 2i * pi, 1e-10);
fails(@() integral(@(x) 1, 0, 1));

%% counting is exact while the result fits
same(factorial(uint64(20)), uint64(2432902008) * 1e9 + 176640000);
same(factorial([170 171]) == Inf, [false true]);
same(nchoosek(54, 27), 1946939425648112);
same(nchoosek('abc', 2), ['ab'; 'ac'; 'bc']);
same(perms([1 2 3]), [3 2 1; 3 1 2; 2 3 1; 2 1 3; 1 3 2; 1 2 3]);
same(numel(primes(1e4)), 1229);
same(isprime([0 1 2 91 2147483647]), [false false true false true]);
same(factor(uint32(4294967295)), uint32([3 5 17 257 65537]));
fails(@() factorial(-1));

%% fractions and bases
[N, D] = rat([pi -0.75 Inf]);
same([N; D], [355 -3 1; 113 4 0]);
same(rat(pi), '3 + 1/(7 + 1/16)');
same({dec2bin(-3), dec2hex(-129), dec2hex(intmax('uint64')), dec2base(23, 3, 4)}, {'11111101', 'FF7F', repmat('F', 1, 16), '0212'});
same([bin2dec('1 01'), hex2dec('0xFFs8'), base2dec('zz', 36)], [5 -1 1295]);
same(hex2dec({'a', 'FF'}), [10; 255]);
fails(@() bin2dec('102'));
