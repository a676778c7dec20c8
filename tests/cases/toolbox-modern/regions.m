%% bwboundaries traces clockwise and closes the loop
BW = false(5, 6);
BW(2:3, 2:4) = true;
same(bwboundaries(BW), {[2 2; 2 3; 2 4; 3 4; 3 3; 3 2; 2 2]});
assert(isempty(bwboundaries(false(3))));

%% bwboundaries lists holes after objects
BW = false(9, 14);
BW(2:8, 2:8) = true;
BW(4:6, 4:6) = false;
BW(3:4, 11:12) = true;
[B, L, n, A] = bwboundaries(BW);
same(size(B), [3 1]);
same(n, 2);
same([L(1, 1) L(2, 2) L(3, 11) L(5, 5)], [0 1 2 3]);
same(unique(B{3}, 'rows'), [4 4; 4 5; 4 6; 5 4; 5 6; 6 4; 6 5; 6 6]);
assert(isequal(full(A), [0 0 0; 0 0 0; 1 0 0]));
same(size(bwboundaries(BW, 'noholes')), [2 1]);

%% bwboundaries of thin objects and with 4-connectivity
BW = logical(eye(3));
same(bwboundaries(BW), {[1 1; 2 2; 3 3; 2 2; 1 1]});
same(bwboundaries(BW, 4, 'noholes'), {[1 1; 1 1]; [2 2; 2 2]; [3 3; 3 3]});

%% bwtraceboundary goes either way and stops on request
BW = false(6, 7);
BW(2:4, 2:5) = true;
loop = [2 2; 2 3; 2 4; 2 5; 3 5; 4 5; 4 4; 4 3; 4 2; 3 2; 2 2];
same(bwtraceboundary(BW, [2 2], 'N'), loop);
same(bwtraceboundary(BW, [2 2], 'W', 8, 4, 'counterclockwise'), [2 2; 3 2; 4 2; 4 3]);

%% bwconncomp lists pixels by object
CC = bwconncomp(logical([1 0 0 1; 0 1 0 1; 0 0 0 0; 1 0 0 0]));
same([CC.Connectivity CC.ImageSize CC.NumObjects], [8 4 4 3]);
same(CC.PixelIdxList, {[1; 6], 4, [13; 14]});
same(labelmatrix(CC), uint8([1 0 0 3; 0 1 0 3; 0 0 0 0; 2 0 0 0]));

%% bwconncomp in three dimensions
V = false(3, 3, 3);
V(1, 1, 1) = true;
V(2, 2, 2) = true;
V(3, 2, 3) = true;
count = @(CC) CC.NumObjects;
same([count(bwconncomp(V)) count(bwconncomp(V, 18)) count(bwconncomp(V, 6))], [1 2 3]);
same(count(bwconncomp(false(3))), 0);

%% bwareafilt keeps by rank or by range
BW = logical([1 0 1 1 0 1 1 1 0 1 1 1 1]);
same(bwareafilt(BW, 1), logical([0 0 0 0 0 0 0 0 0 1 1 1 1]));
same(bwareafilt(BW, 2, 'smallest'), logical([1 0 1 1 0 0 0 0 0 0 0 0 0]));
same(bwareafilt(BW, [2 3]), logical([0 0 1 1 0 1 1 1 0 0 0 0 0]));

%% bwpropfilt selects by a named property
bar = false(12, 20);
bar(2, 2:15) = true;
ring = false(12, 20);
ring(5:10, 3:8) = true;
ring(7, 5) = false;
same(bwpropfilt(bar | ring, 'Eccentricity', 1), bar);
same(bwpropfilt(bar | ring, 'EulerNumber', [-1 0]), ring);

%% bwconvhull of everything and of each object
BW = false(7, 14);
BW(2:6, [2:6 9:13]) = true;
blocks = BW;
BW(3:5, 3:6) = false;
whole = false(7, 14);
whole(2:6, 2:13) = true;
same(bwconvhull(BW), whole);
same(bwconvhull(BW, 'objects'), blocks);

%% bwskel gives a thin centre line with the same topology
BW = false(41, 61);
BW(5:37, 5:57) = true;
BW(12:30, 12:50) = false;
S = bwskel(BW);
same(class(S), 'logical');
assert(all(BW(S)) && all(S(8, 15:45)) && nnz(S(:, 30)) == 2);
same([max(max(bwlabel(S))) bweuler(S)], [1 0]);
assert(max(max(conv2(double(S), ones(2)))) < 4);

%% bwdistgeodesic walks round walls
BW = logical([1 0 1 0 1; 1 0 1 0 0; 1 1 1 0 0]);
same(bwdistgeodesic(BW, 1, 1, 'cityblock'), single([0 NaN 6 NaN Inf; 1 NaN 5 NaN NaN; 2 3 4 NaN NaN]));
same(bwdistgeodesic(BW, 1), single([0 NaN 4 NaN Inf; 1 NaN 3 NaN NaN; 2 2 3 NaN NaN]));

%% graydist adds the mean grey level of each step
near(graydist(magic(3), 1, 1) + graydist(magic(3), 3, 3), [10 11 17; 13 10 13; 17 17 10], 1e-12);
same(graydist(uint8([2 4; 10 6]), logical([1 0; 0 0]), 'cityblock'), single([0 3; 6 8]));

%% grayconnected floods similar values from a seed
I = uint8([100 105 200 100; 120 200 200 100; 200 95 200 100]);
same(grayconnected(I, 1, 1, 10), logical([1 1 0 0; 0 0 0 0; 0 0 0 0]));
same(grayconnected(I, 1, 1), logical([1 1 0 0; 1 0 0 0; 0 1 0 0]));

%% bwferet measures across the pixels' outer corners
BW = false(40, 50);
BW(6:35, 6:45) = true;
t = bwferet(BW, 'MaxFeretProperties');
assert(istable(t));
near(t.MaxDiameter, 50, 0.7);
t = bwferet(BW, 'MinFeretProperties');
near(t.MinDiameter, 30, 1e-6);

%% bwlookup returns the table's class
BW = picture('binary');
lut = uint8(sum(dec2bin(0:511) == '1', 2));
same(bwlookup(BW, lut), uint8(conv2(double(BW), ones(3), 'same')));
fails(@() bwlookup(BW, ones(10, 1)));

%% regionprops3 returns a table
V = false(8, 9, 7);
V(2:3, 4:7, 2:4) = true;
V(7, 1, 7) = true;
t = regionprops3(V, 'Volume', 'Centroid', 'BoundingBox');
assert(istable(t));
same(t.Volume, [24; 1]);
near(t.Centroid, [5.5 2.5 3; 1 7 7], 1e-12);
near(t.BoundingBox(1, :), [3.5 1.5 1.5 4 2 3], 1e-12);

%% label2idx and boundarymask of a label matrix
same(label2idx([1 0 2; 1 2 2]), {[1; 2], [4; 5; 6]});
M = boundarymask([ones(7, 4), 2 * ones(7, 4)]);
same(size(M), [7 8]);
same(M(4, 2:7), logical([0 0 1 1 0 0]));

%% poly2mask sets the pixels inside a polygon
want = false(6, 8);
want(2:4, 3:6) = true;
same(poly2mask([2.5 6.5 6.5 2.5], [1.5 1.5 4.5 4.5], 6, 8), want);
near(nnz(poly2mask([10 90 10], [10 10 70], 80, 100)), 2400, 60);

%% regionfill solves Laplace's equation
[x, y] = meshgrid(1:20, 1:16);
I = (x.^2 - y.^2 + 3 * x + 300) / 800;
mask = hypot(x - 10, y - 8) < 5;
near(regionfill(I .* ~mask, mask), I, 1e-6);

%% offsetstrel adds its heights in dilation
se = offsetstrel([1 5 1]);
same(se.Offset, [1 5 1]);
same(imdilate(uint8([10 10 50 10 10]), se), uint8([15 51 55 51 15]));
same(imerode(uint8([50 50 10 50 50]), se), uint8([45 9 5 9 45]));

%% bwboundaries along the edges of pixels
same(bwboundaries([1 1], 'TraceStyle', 'pixeledge', 'CoordinateOrder', 'xy'), {[1 1; 3 1; 5 1; 5 3; 3 3; 1 3; 1 1] / 2});

%% bwskel drops short side branches
BW = false(15, 31);
BW(8, 2:30) = true;
stem = BW;
BW(4:7, 16) = true;
assert(nnz(bwskel(BW)) > nnz(stem));
S = bwskel(BW, 'MinBranchLength', 6);
same([nnz(S), nnz(bwmorph(S, 'endpoints'))], [29 2]);

%% bwskel of a rod is its axis
S = bwskel(padarray(true(5, 5, 30), [1 1 1]));
same(find(any(S(:, :, 8:25), 3)), sub2ind([7 7], 4, 4));

%% regionprops3 of a box and of a ball
t = regionprops3(true(2, 4, 3), reshape(1:24, 2, 4, 3), 'all');
near(t.PrincipalAxisLength, 4 * [4 3 2] / sqrt(12), 1e-12);
same([t.ConvexVolume, t.Solidity, t.Extent, t.MeanIntensity, t.MaxIntensity], [24 1 1 12.5 24]);
[x, y, z] = ndgrid(-12:12);
ball = x.^2 + y.^2 + z.^2 <= 11.3^2;
t = regionprops3(ball & x.^2 + y.^2 + z.^2 > 25, 'ConvexImage');
assert(all(t.ConvexImage{1}(ball(2:end - 1, 2:end - 1, 2:end - 1))) && nnz(t.ConvexImage{1}) < 1.08 * nnz(ball));
t = regionprops3(ball, 'SurfaceArea', 'EquivDiameter');
near([t.SurfaceArea / (4 * pi * 11.3^2), t.EquivDiameter / 22.6], [1 1], 0.02);
same(height(regionprops3(false(2, 2, 2))), 0);

%% bwpropfilt by intensity, and of a list of components
BW = logical([1 0 1 1 0 1]);
same(bwpropfilt(BW, [3 0 1 1 0 9], 'MeanIntensity', [2 5]), logical([1 0 0 0 0 0]));
CC = bwpropfilt(bwconncomp(BW), 'Area', 1);
same({CC.NumObjects, CC.PixelIdxList}, {1, {[3; 4]}});
