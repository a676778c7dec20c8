%% inverse functions leave the reals where they must and undo their partners
z = [2, -3, 0.3+2i, -1.5-0.2i, 0.25];
near([sin(asin(z)); cos(acos(z)); tan(atan(z))], [z; z; z], 1e-13);
near([sinh(asinh(z)); cosh(acosh(z)); tanh(atanh(z))], [z; z; z], 1e-13);
near(acos(2), 1.316957896924817i, 1e-15);
near(asin(2), pi / 2 - 1.316957896924817i, 1e-15);
same(sqrt([-9, 3+4i, -3-4i]), [3i, 2+1i, 1-2i]);
same(class(log(single(-1))), 'single');
fails(@() realsqrt(-1));
fails(@() erf(1i));

%% degrees are exact at the familiar angles
same(sind([30 150 -30 720]), [0.5 0.5 -0.5 0]);
same(cosd([60 270 -180]), [0.5 0 -1]);
same(tand([45 135 90 -90 180]), [1 -1 Inf -Inf 0]);
same(sinpi([1 0.5]), [0 1]);

%% ties are broken as asked
v = [-2.5 -1.5 0.5 1.5];
same(round(v, 'TieBreaker', 'even'), [-2 -2 0 2]);
same(round(v, 'TieBreaker', 'odd'), [-3 -1 1 1]);
same(round(v, 'TieBreaker', 'tozero'), [-2 -1 0 1]);
same(round([0 123456 NaN], 3, 'significant'), [0 123000 NaN]);
same(round(1e300, 20), 1e300);
same(round(1.5 - 2.5i), 2 - 3i);

%% remainders and quotients of integers are exact
same(mod(int64(-9007199254740993), 10), int64(7));
same(rem(intmin('int64'), int64(-1)), int64(0));
same(idivide(int32([-7 7]), int32(2)), int32([-3 3]));
same(idivide(int64([-7 7]), int64(-2), 'floor'), int64([3 -4]));
same(idivide(int64([-7 7]), int64(2), 'round'), int64([-4 4]));
same(mod(uint8(repmat(0:255, 1, 5)), 7), uint8(mod(repmat(0:255, 1, 5), 7)));
[g, u, v] = gcd(240, -46);
same([g, 240 * u - 46 * v], [2 2]);
fails(@() idivide(7, 2));

%% bit operations agree with arithmetic on large images
A = repmat(0:255, 6, 1);
same(bitget(uint8(A), 3), uint8(mod(floor(A / 4), 2)));
same(bitshift(uint8(A), 3), uint8(mod(A * 8, 256)));
same(bitand(uint8(A), 254), uint8(A - mod(A, 2)));
same(bitset(uint8(A), 1, mod(A + 1, 2)), bitxor(uint8(A), 1));
same(bitshift(int8([-5 64]), [-1 1]), int8([-3 -128]));
same(bitcmp(5, 'uint8'), 250);
same(bitand(-1, 7, 'int8'), 7);
same(bitshift(intmax('uint64'), -63), uint64(1));
fails(@() bitand(1.5, 1));
fails(@() bitand(-1, 1));
fails(@() bitget(uint8(1), 9));

%% special functions meet their identities
y = [-0.999 -0.3 1e-12 0.6];
near(erf(erfinv(y)), y, 1e-15);
near(erfc(erfcinv(1e-200)) / 1e-200, 1, 1e-12);
same(erfinv([-1 1 2]), [-Inf Inf NaN]);
near([psi(1), psi(1, 1)], [-0.577215664901533, pi ^ 2 / 6], 1e-14);
x = [0.3 2 17];
near(besselj(0.5, x), sqrt(2 ./ (pi * x)) .* sin(x), 1e-14);
near(bessely(0.5, x), -sqrt(2 ./ (pi * x)) .* cos(x), 1e-14);
near(besselk(0.5, x, 1), sqrt(pi ./ (2 * x)), 1e-14);
near(besseli(-0.5, x) ./ cosh(x), sqrt(2 ./ (pi * x)), 1e-14);

%% constants take sizes and classes
same(NaN(1, 2, 'like', single(1)), single([NaN NaN]));
same(eps([0 1 -4 Inf]), [2 ^ -1074, 2 ^ -52, 2 ^ -50, NaN]);
same(intmin('like', int8(3)), int8(-128));
same(flintmax('single'), single(2 ^ 24));
fails(@() intmax('double'));

%% functions that keep zero keep a large matrix sparse
S = sqrt(abs(-4 * speye(1e5)));
same([nnz(S), full(sum(S(:, 7)))], [1e5 2]);
same(full(cos(sparse(1, 2))), [1 1]);
