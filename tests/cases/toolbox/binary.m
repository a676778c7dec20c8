%% makelut lists every neighbourhood
lut = makelut(@(x) sum(x(:)), 2);
near(lut(:), [0 1 1 2 1 2 2 3 1 2 2 3 2 3 3 4]', 0);
lut = makelut(@(x) x(2, 2), 3);
near(lut(:), mod(floor((0:511)' / 16), 2), 0);
fails(@() makelut(@(x) 1, 4));

%% makelut takes an expression
lut = makelut('sum(x(:)) == 4', 2);
near(lut(:), [zeros(15, 1); 1], 0);
near(sum(double(makelut(inline('sum(x(:)) >= 8'), 3))), 10, 0);

%% applylut sees each 3 by 3 neighbourhood the right way up
BW = logical([1 0 0 1; 0 1 1 0; 1 1 0 0]);
near(applylut(BW, makelut(@(x) sum(x(:)), 3)), conv2(double(BW), ones(3), 'same'), 0);
near(applylut(BW, makelut(@(x) x(1, 3), 3)), [0 0 0 0; 0 0 1 0; 1 1 0 0], 0);
fails(@() applylut(BW, 1:10));

%% applylut index weights and result classes
BW = logical([1 0 1; 0 1 1; 0 0 1]);
index = conv2(double(BW), [8 2; 4 1], 'same');
same(applylut(BW, 0:15), uint8(index));
same(applylut(BW, (0:15) / 2), index / 2);
same(applylut(BW, double((0:15) > 7)), index > 7);

%% bwarea weighs 2 by 2 patterns
same(bwarea(true), 1);
same(bwarea(true(3, 4)), 12);
same(bwarea(logical([1 0; 0 1])), 2.25);
same(bwarea([5 0; 2 7]), 3.125);
fails(@() bwarea(true(2, 2, 2)));

%% bwareaopen keeps objects of at least the given size
BW = logical([1 1 0 0 1; 1 0 0 1 0; 0 0 0 0 0; 1 0 1 1 1]);
same(bwareaopen(BW, 3), logical([1 1 0 0 0; 1 0 0 0 0; 0 0 0 0 0; 0 0 1 1 1]));
same(bwareaopen(BW, 2), logical([1 1 0 0 1; 1 0 0 1 0; 0 0 0 0 0; 0 0 1 1 1]));
same(bwareaopen(double(BW), 2, 4), bwareaopen(BW, 3));
V = cat(3, [1 0; 0 0], [0 0; 0 1]) > 0;
same(bwareaopen(V, 2), V);
same(bwareaopen(V, 2, 18), false(2, 2, 2));
fails(@() bwareaopen(BW, -1));

%% bwdist is single and exactly Euclidean
BW = false(6, 9);
BW(2, 2) = true;
BW(5, 8) = true;
[c, r] = meshgrid(1:9, 1:6);
D = bwdist(BW);
same(class(D), 'single');
near(D, min(hypot(r - 2, c - 2), hypot(r - 5, c - 8)), 1e-6);
same(bwdist(false(2)), Inf(2, 'single'));
fails(@() bwdist(BW, 'crow'));

%% bwdist gives the index of the nearest pixel
[D, nearest] = bwdist(logical([1 0 0 0; 0 0 0 0; 0 0 0 1]));
same(nearest, uint32([1 1 1 12; 1 1 12 12; 1 12 12 12]));
near(D(1, :), [0 1 2 2], 0);

%% bweuler is objects less holes
ring = logical([0 1 0; 1 0 1; 0 1 0]);
same(bweuler(ring), 0);
same(bweuler(ring, 4), 4);
same(bweuler([1 1 1 1 1; 1 0 1 0 1; 1 1 1 1 1]), -1);
fails(@() bweuler(ring, 6));

%% bwhitmiss finds corners with two elements or an interval
BW = false(6, 7);
BW(2:4, 3:6) = true;
want = false(6, 7);
want(2, 3) = true;
hit = [0 0 0; 0 1 1; 0 1 0];
miss = [0 1 0; 1 0 0; 0 0 0];
same(bwhitmiss(BW, hit, miss), want);
same(bwhitmiss(BW, hit - miss), want);

%% bwlabel numbers objects down the columns
BW = logical([0 0 1 0 1; 0 0 0 0 1; 1 0 0 1 0; 1 0 0 0 0; 0 1 0 0 1]);
[L, n] = bwlabel(BW);
same(L, [0 0 2 0 3; 0 0 0 0 3; 1 0 0 3 0; 1 0 0 0 0; 0 1 0 0 4]);
same(n, 4);
same(bwlabel(BW, 4), [0 0 3 0 5; 0 0 0 0 5; 1 0 0 4 0; 1 0 0 0 0; 0 2 0 0 6]);
same(bwlabel(zeros(2)), zeros(2));
fails(@() bwlabel(BW, 5));

%% bwlabeln in three dimensions
V = false(3, 3, 3);
V(1, 1, 1) = true;
V(2, 2, 2) = true;
V(3, 2, 3) = true;
[L, n] = bwlabeln(V);
same(L, double(V));
same(n, 1);
L = bwlabeln(V, 18);
same(L(V), [1; 2; 2]);
L = bwlabeln(V, 6);
same(L(V), [1; 2; 3]);
fails(@() bwlabeln(V, 7));

%% bwmorph clean, fill, remove and majority
same(bwmorph(logical([1 0 0 0; 0 0 1 0; 0 0 0 1]), 'clean'), logical([0 0 0 0; 0 0 1 0; 0 0 0 1]));
same(bwmorph([1 1 1; 1 0 1; 1 1 1], 'fill'), true(3));
same(bwmorph(true(3, 4), 'remove'), logical([1 1 1 1; 1 0 0 1; 1 1 1 1]));
BW = mod((1:7)' * (2:9), 5) > 1;
same(bwmorph(BW, 'majority'), conv2(double(BW), ones(3), 'same') >= 5);
fails(@() bwmorph(BW, 'polish'));

%% bwmorph bridge, diag and hbreak
same(bwmorph([1 0 0; 1 0 1; 0 0 1], 'bridge'), logical([1 1 0; 1 1 1; 0 1 1]));
same(bwmorph([0 1 0; 1 0 0; 0 0 0], 'diag'), logical([1 1 0; 1 1 0; 0 0 0]));
same(bwmorph([1 1 1; 0 1 0; 1 1 1], 'hbreak'), logical([1 1 1; 0 0 0; 1 1 1]));

%% bwpack puts the first row in the lowest bit
BW = false(34, 2);
BW([1 3], 1) = true;
BW([32 34], 2) = true;
same(bwpack(BW), uint32([5 2147483648; 0 2]));
same(bwpack(true(3, 1)), uint32(7));

%% bwunpack restores the given number of rows
same(bwunpack(uint32([5 2]), 3), logical([1 0; 0 1; 1 0]));
same(size(bwunpack(uint32([5; 2]))), [64 1]);

%% bwperim counts the image border as background
BW = true(4, 5);
BW(1, 1) = false;
same(bwperim(BW), logical([0 1 1 1 1; 1 0 0 0 1; 1 0 0 0 1; 1 1 1 1 1]));
same(bwperim(BW, 8), logical([0 1 1 1 1; 1 1 0 0 1; 1 0 0 0 1; 1 1 1 1 1]));
same(find(~bwperim(true(3, 3, 3))), 14);
fails(@() bwperim(BW, 5));

%% bwselect takes columns before rows
BW = logical([1 1 0 0 1; 0 0 1 0 1; 1 0 0 0 0]);
same(bwselect(BW, 2, 1, 8), logical([1 1 0 0 0; 0 0 1 0 0; 0 0 0 0 0]));
same(bwselect(BW, [2 5], [1 2], 4), logical([1 1 0 0 1; 0 0 0 0 1; 0 0 0 0 0]));
[~, index] = bwselect(BW, 5, 1, 8);
same(sort(index(:)), [13; 14]);

%% bwulterode keeps the peaks of the distance map
BW = false(9, 16);
BW(2:6, 2:6) = true;
BW(5:7, 9:15) = true;
want = false(9, 16);
want(4, 4) = true;
want(6, 10:14) = true;
same(bwulterode(BW), want);
same(bwulterode(BW, 'cityblock', 4), want);
fails(@() bwulterode(BW, 'crow'));

%% bwfill names the connectivity of the foreground
BW = logical([0 0 0 0 0; 0 0 1 0 0; 0 1 0 1 0; 0 0 1 0 0; 0 0 0 0 0]);
want = BW;
want(3, 3) = true;
same(bwfill(BW, 'holes'), want);
same(bwfill(BW, 'holes', 4), BW);
same(bwfill(BW, 3, 3, 8), want);
same(bwfill(BW, 3, 3, 4), true(5));

%% bwmorph finds the ends and the junction of a T, and trims it
T = false(9);
T(2, 2:8) = true;
T(3:7, 5) = true;
same(find(bwmorph(T, 'endpoints')), sub2ind([9 9], [2; 7; 2], [2; 5; 8]));
same(find(bwmorph(T, 'branchpoints')), sub2ind([9 9], 2, 5));
same(bwmorph(T, 'spur'), T & ~bwmorph(T, 'endpoints'));
same(nnz(bwmorph(padarray(true(1, 6), [1 1]), 'spur', Inf)), 1);

%% bwmorph skel of a rectangle runs into its corners
S = bwmorph(padarray(true(5, 9), [1 1]), 'skel', Inf);
medial_axis = padarray(['#.......#'; '.#.....#.'; '..#####..'; '.#.....#.'; '#.......#'] == '#', [1 1]);
% Each fork keeps the pixel between its arms.
medial_axis(4, [3 9]) = true;
same(S, medial_axis);

%% bwmorph thin leaves the middle of a bar, and shrink a point
BW = padarray(true(3, 9), [1 1]);
same(bwmorph(BW, 'thin', Inf), padarray(true(1, 7), [2 2]));
same(nnz(bwmorph(BW, 'shrink', Inf)), 1);

%% bwmorph thicken keeps objects apart
BW = false(15, 21);
BW(8, [5 16]) = true;
thick = bwmorph(BW, 'thicken', Inf);
same(max(max(bwlabel(thick))), 2);
assert(nnz(thick) > 250);

%% bwmorph hats are differences from opening and closing
BW = padarray(picture('grey') > 200, [2 2]);
same(bwmorph(BW, 'tophat'), imtophat(BW, ones(3)));
same(bwmorph(BW, 'bothat'), imbothat(BW, ones(3)));

%% bwselect in other coordinates
[x, y, BW, indices] = bwselect([0 30], [5 5], [1 0 1 1], 20, 5);
same({x, y, BW, indices}, {[0 30], [5 5], logical([0 0 1 1]), [3 4]});
fails(@() bwselect(true(3)));

%% bwmorph thicken does not join lone pixels that lie close
BW = false(7, 10);
BW(4, [4 7]) = true;
thick = bwmorph(BW, 'thicken');
assert(bweuler(thick) == 2 && all(thick(3:5, 3:4), 'all'));

%% imkeepborder keeps what imclearborder removes
BW = logical([1 0 0 0 0; 1 0 1 0 1; 0 0 0 0 0]);
same(find(imkeepborder(BW))', [1 2 14]);
same(find(imkeepborder(BW, 'Borders', 'right')), 14);
