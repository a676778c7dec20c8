%% regionprops basic measurements
L = [1 1 0 0 0; 1 0 0 2 2; 0 0 0 2 2; 0 0 0 2 2];
s = regionprops(L);
same(size(s), [2 1]);
same(fieldnames(s), {'Area'; 'Centroid'; 'BoundingBox'});
same([s.Area], [3 6]);
near(vertcat(s.Centroid), [4/3 4/3; 4.5 3], 1e-14);
same(vertcat(s.BoundingBox), [0.5 0.5 2 2; 3.5 1.5 2 3]);
fails(@() regionprops(L, 'Flavour'));

%% regionprops splits logical input but not numeric input
A = [1 0 1; 1 0 0];
s = regionprops(A, 'Area');
same([s.Area], 3);
s = regionprops(A > 0, 'Area');
same([s.Area], [2 1]);
same(numel(regionprops(false(3), 'Area')), 0);

%% regionprops pixel lists and images
s = regionprops(logical([0 0 1; 0 1 1; 0 0 0]), {'PixelIdxList', 'PixelList', 'Image', 'Extent', 'EquivDiameter'});
same(s.PixelIdxList, [5; 7; 8]);
same(s.PixelList, [2 2; 3 1; 3 2]);
same(s.Image, logical([0 1; 1 1]));
same(s.Extent, 0.75);
near(s.EquivDiameter, sqrt(12 / pi), 1e-14);

%% regionprops ellipse counts each pixel as a unit square
BW = false(7, 12);
BW(3:5, 2:10) = true;
s = regionprops(BW, 'MajorAxisLength', 'MinorAxisLength', 'Eccentricity', 'Orientation');
near(s.MajorAxisLength, 18 / sqrt(3), 1e-12);
near(s.MinorAxisLength, 6 / sqrt(3), 1e-12);
near(s.Eccentricity, sqrt(8) / 3, 1e-12);
near(s.Orientation, 0, 1e-12);

%% regionprops Orientation is counterclockwise on screen
tilt = @(BW) getfield(regionprops(BW, 'Orientation'), 'Orientation');
near(tilt(eye(5) > 0), -45, 1e-10);
near(tilt(fliplr(eye(5)) > 0), 45, 1e-10);
near(tilt(true(6, 2)), 90, 1e-10);
near(tilt(logical([0 0 1 1; 1 1 0 0])), atand(1) / 2, 1e-10);

%% regionprops Perimeter uses corrected step lengths
around = @(BW) getfield(regionprops(padarray(BW, [1 1]), 'Perimeter'), 'Perimeter');
near(around(logical([0 1 0; 1 1 1; 0 1 0])), 5.624, 1e-9);
near(around(true(3)), 7.476, 1e-9);
near(around(true(4, 10)), 24 * 0.98 - 4 * 0.091, 1e-9);
near(around(true), 0, 0);

%% regionprops convex hull of an L and a U
BW = false(7);
BW(2:6, 2) = true;
BW(6, 2:6) = true;
s = regionprops(BW, 'ConvexArea', 'ConvexImage', 'Solidity');
same(s.ConvexImage, tril(true(5)));
same(s.ConvexArea, 15);
near(s.Solidity, 0.6, 1e-14);
BW(2:6, 6) = true;
s = regionprops(BW, 'ConvexArea');
same(s.ConvexArea, 25);

%% regionprops Extrema go clockwise from the top left
s = regionprops(logical([0 1 1 0; 1 1 1 1; 0 0 1 0]), 'Extrema');
same(size(s.Extrema), [8 2]);
same(s.Extrema, [1.5 0.5; 3.5 0.5; 4.5 1.5; 4.5 2.5; 3.5 3.5; 2.5 3.5; 0.5 2.5; 0.5 1.5]);

%% regionprops intensity measurements
L = [1 1 0; 0 0 2; 0 0 2];
I = [1 3 9; 9 9 2; 9 9 8];
s = regionprops(L, I, 'MeanIntensity', 'MinIntensity', 'MaxIntensity', 'WeightedCentroid', 'PixelValues');
same([s.MeanIntensity], [2 5]);
same([s.MinIntensity; s.MaxIntensity], [1 2; 3 8]);
near(vertcat(s.WeightedCentroid), [1.75 1; 3 2.8], 1e-14);
same(s(2).PixelValues, [2; 8]);

%% imfeature measures labelled regions
L = [1 1 0 0; 1 1 0 2; 0 0 0 2];
s = imfeature(L, 'Area', 'Centroid');
same([s.Area], [4 2]);
same(s(2).Centroid, [4 2.5]);
s = imfeature(L, 'all');
same(s(1).BoundingBox, [0.5 0.5 2 2]);
same([s.EulerNumber], [1 1]);

%% label2rgb with a given map and background
L = [0 1; 2 1];
map = [1 0 0; 0 0.2 1];
same(label2rgb(L, map), uint8(cat(3, [255 255; 0 255], [255 0; 51 0], [255 0; 255 0])));
same(label2rgb(L, map, 'k'), uint8(cat(3, [0 255; 0 255], [0 0; 51 0], [0 0; 255 0])));
same(label2rgb(uint8(L), map, [0 0.4 0]), uint8(cat(3, [0 255; 0 255], [102 0; 51 0], [0 0; 255 0])));
fails(@() label2rgb([0 -1]));

%% regionprops as a table
T = regionprops('table', logical([1 0 1; 1 0 0]), 'Area', 'Centroid', 'PixelIdxList');
same(T.Area, [2; 1]);
same(T.Centroid, [1 1.5; 3 1]);
same(T.PixelIdxList, {[1; 2]; 5});
same(height(regionprops('table', false(2))), 0);

%% regionprops of a missing label
s = regionprops([2 0], [4 5], 'all');
same({s(1).Area, s(1).Centroid, s(1).BoundingBox, s(1).MeanIntensity}, {0, [NaN NaN], [0.5 0.5 0 0], NaN});
same(s(2).MaxIntensity, 4);
fails(@() regionprops([1 0], 'MeanIntensity'));
fails(@() regionprops([1 Inf]));

%% regionprops fills holes, and takes Feret diameters across corners
BW = true(3, 4);
BW(2, 2) = false;
s = regionprops(BW, 'FilledArea', 'EulerNumber', 'SubarrayIdx', 'MaxFeretProperties', 'MinFeretProperties', 'ConvexHull');
same({s.FilledArea, s.EulerNumber, s.SubarrayIdx, s.MaxFeretDiameter, s.MinFeretDiameter}, {12, 0, {1:3, 1:4}, 5, 3});
same(abs(diff(s.MaxFeretCoordinates)), [4 3]);
same(abs(s.MinFeretAngle), 90);
same(polyarea(s.ConvexHull(:, 1), s.ConvexHull(:, 2)), 11.5);

%% regionprops Circularity is near 1 for a disc alone
s = regionprops(hypot(-30:30, (-30:30)') <= 25, 'Area', 'Perimeter', 'Circularity');
near(s.Circularity, 4 * pi * s.Area / s.Perimeter^2 * (1 - 0.5 / (s.Perimeter / (2 * pi) + 0.5))^2, 1e-12);
assert(s.Circularity > 0.95);
s = regionprops(true(2, 60), 'Circularity');
assert(s.Circularity < 0.15);

%% regionprops of a volume
V = false(3, 4, 5);
V(2, 3:4, 2:4) = true;
s = regionprops(bwconncomp(V), 'basic', 'Image', 'PixelList');
same({s.Centroid, s.BoundingBox, s.Image, s.PixelList(end, :)}, {[3.5 2 3], [2.5 1.5 1.5 2 1 3], true(1, 2, 3), [4 2 4]});

%% label2rgb shuffles the same colours, always alike
shuffled = label2rgb(1:5, 'jet', 'k', 'shuffle', 'OutputFormat', 'triplets');
same(sortrows(shuffled), sortrows(im2uint8(jet(5))));
assert(~isequal(shuffled, im2uint8(jet(5))));

%% a hole that meets the outside only at a corner is filled
s = regionprops(logical([0 1 0; 1 0 1; 0 1 0]), 'FilledArea', 'EulerNumber');
same([s.FilledArea, s.EulerNumber], [5 0]);

%% bwboundaries with conn 4 takes diagonal steps round a hole only if it must
BW = true(4);
BW([6 7 11]) = false;
B = bwboundaries(BW, 4);
same(B{2}, [2 2; 3 2; 3 3; 3 2; 2 2]);
BW(7) = true;
B = bwboundaries(BW, 4);
same(B{2}, [2 2; 3 3; 2 2]);
