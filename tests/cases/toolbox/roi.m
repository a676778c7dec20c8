%% roicolor by range and by list
A = uint8([1 5 9; 4 7 5]);
same(roicolor(A, 4, 7), logical([0 1 0; 1 1 1]));
same(roicolor(A, [1 5]), logical([1 1 0; 0 0 1]));
same(roicolor([0.1 0.5 0.9], 0.5, 1), logical([0 1 1]));
fails(@() roicolor(A));

%% roipoly selects pixels whose centres are inside
want = false(6, 8);
want(2:4, 3:7) = true;
same(roipoly(zeros(6, 8), [2.5 7.5 7.5 2.5], [1.5 1.5 4.5 4.5]), want);
same(roipoly(6, 8, [2.5 7.5 7.5 2.5], [1.5 1.5 4.5 4.5]), want);
same(roipoly(zeros(6, 8, 3, 'uint8'), [-5 20 20 -5], [-5 -5 20 20]), true(6, 8));
fails(@() roipoly(zeros(6, 8), [1 5 5], [1 1]));

%% roipoly of a concave and of a slanted polygon
want = false(6);
want(1:5, 1:2) = true;
want(4:5, 1:5) = true;
same(roipoly(zeros(6), [0.5 2.5 2.5 5.5 5.5 0.5], [0.5 0.5 3.5 3.5 5.5 5.5]), want);
BW = roipoly(zeros(30, 40), [0.5 40.5 0.5], [0.5 0.5 30.5]);
[x, y] = meshgrid(1:40, 1:30);
outside = (3 * (x - 0.5) + 4 * (y - 0.5) - 120) / 5;
assert(all(BW(outside < -0.4)));
assert(~any(BW(outside > 0.4)));

%% roifill interpolates smoothly from the rim
[x, y] = meshgrid(1:12, 1:10);
A = (x.^2 - y.^2 + 100) / 300;
damaged = A;
damaged(4:7, 5:8) = 1;
mask = false(10, 12);
mask(3:8, 4:9) = true;
near(roifill(damaged, mask), A, 1e-9);
near(roifill(damaged, [2.5 10.5 10.5 2.5], [1.5 1.5 9.5 9.5]), A, 1e-9);

%% roifill keeps the class and the rest of the image
[x, y] = meshgrid(1:12, 1:10);
A = uint8(10 * x + 5 * y);
A(1, 1) = 200;
damaged = A;
damaged(5:6, 5:8) = 0;
mask = false(10, 12);
mask(3:8, 3:10) = true;
J = roifill(damaged, mask);
same(class(J), 'uint8');
near(J, A, 1);
same(J(~mask), A(~mask));

%% roifilt2 filters under the mask using neighbours outside it
A = magic(6);
mask = false(6);
mask(1:3, 3:5) = true;
h = [1 2 0; 0 1 0; 0 0 -1];
filtered = filter2(h, A);
want = A;
want(mask) = filtered(mask);
near(roifilt2(h, A, mask), want, 1e-10);
fails(@() roifilt2(h, A, true(2)));

%% qtdecomp splits until blocks are flat
A = zeros(8);
A(1, 8) = 1;
S = qtdecomp(A);
assert(issparse(S));
want = zeros(8);
want([1 5], [1 5]) = 4;
want([1 3], [5 7]) = 2;
want(1:2, 7:8) = 1;
same(full(S), want);

%% qtdecomp thresholds and size limits
A = uint8(kron([0 20; 40 60], ones(2)));
same(full(qtdecomp(A, 0.25)), [4 0 0 0; zeros(3, 4)]);
same(full(qtdecomp(A, 0.2)), kron(ones(2), [2 0; 0 0]));
same(full(qtdecomp(magic(4) / 16, 0, 2)), kron(ones(2), [2 0; 0 0]));
same(full(qtdecomp(zeros(4), 0, [1 2])), kron(ones(2), [2 0; 0 0]));

%% qtgetblk stacks blocks in column order
A = reshape(1:16, 4, 4);
S = sparse([2 0 2 0; 0 0 0 0; 2 0 1 1; 0 0 1 1]);
[blocks, r, c] = qtgetblk(A, S, 2);
same(blocks, cat(3, [1 5; 2 6], [3 7; 4 8], [9 13; 10 14]));
same([r c], [1 1; 3 1; 1 3]);
assert(isempty(qtgetblk(A, S, 4)));

%% qtsetblk replaces blocks of one size
S = sparse([2 0 2 0; 0 0 0 0; 2 0 1 1; 0 0 1 1]);
same(qtsetblk(zeros(4), S, 2, cat(3, [1 2; 3 4], 5 * ones(2), 6 * ones(2))), [1 2 6 6; 3 4 6 6; 5 5 0 0; 5 5 0 0]);
fails(@() qtsetblk(zeros(4), S, 2, ones(2, 2, 2)));
