%% cmap2gray gives three equal columns
near(cmap2gray([1 0 0; 0 1 0; 0.5 0.5 0.5]), repmat([0.2989; 0.5870; 0.5], 1, 3), 1e-4);

%% impixel returns a colour triple for each point
A = [0.1 0.2 0.3; 0.4 0.5 0.6];
near(impixel(A, [3 1], [1 2]), [0.3 0.3 0.3; 0.4 0.4 0.4], 1e-15);
near(impixel(uint8(cat(3, [1 2; 3 4], [5 6; 7 8], [9 10; 11 12])), [2 1], [1 2]), [2 6 10; 3 7 11], 0);
near(impixel([1 2; 2 1], [1 0 0; 0 0.5 1], 2, 1), [0 0.5 1], 0);
near(impixel(A, 9, 1), [NaN NaN NaN], 0);

%% improfile samples evenly along a path
[x, y] = meshgrid(1:8, 1:6);
A = 10 * x + y;
near(improfile(A, [2 6], [3 3], 5), [23; 33; 43; 53; 63], 1e-12);
[cx, cy, c] = improfile(A, [1 4], [2 5], 3, 'bilinear');
near([cx cy c], [1 2 12; 2.5 3.5 28.5; 4 5 45], 1e-10);
near(improfile(A, [1 3 3], [1 1 5], 4), [11; 31; 33; 35], 1e-10);

%% brighten raises a colormap to a power
map = [0 0.25 1; 0.04 0.5 0.81];
near(brighten(map, 0.5), sqrt(map), 1e-14);
near(brighten(map, -0.5), map.^2, 1e-14);
near(brighten(map, 0), map, 1e-14);

%% cmpermute reorders the map and keeps the picture
map = [1 0 0; 0 1 0; 0 0 1];
[Y, newmap] = cmpermute([1 2; 3 1], map, [3 1 2]);
same(newmap, map([3 1 2], :));
same(Y, [2 3; 1 2]);
[Y, ~] = cmpermute(uint8([0 1; 2 0]), map, [3 1 2]);
same(Y, uint8([1 2; 0 1]));
[Y, newmap] = cmpermute([1 2; 3 1], map);
same(ind2rgb(Y, newmap), ind2rgb([1 2; 3 1], map));

%% cmunique merges repeated colours
map = [1 0 0; 0 1 0; 1 0 0; 0 0 1];
X = [1 2; 3 4];
[Y, newmap] = cmunique(X, map);
same(class(Y), 'uint8');
same(sortrows(newmap), [0 0 1; 0 1 0; 1 0 0]);
same(ind2rgb(Y, newmap), ind2rgb(X, map));

%% cmunique of colour and grey images
rgb = cat(3, [1 0; 1 0.5], [0 1; 0 0.5], [0 0; 0 0.5]);
[Y, map] = cmunique(rgb);
same(size(map), [3 3]);
same(ind2rgb(Y, map), rgb);
[Y, map] = cmunique([0.25 0.5; 0.5 0.25]);
same(size(map), [2 3]);
same(ind2rgb(Y, map), repmat([0.25 0.5; 0.5 0.25], [1 1 3]));

%% corr2 of small matrices
near(corr2([1 2; 3 4], [1 3; 2 4]), 0.8, 1e-14);
near(corr2(uint8([1 2; 3 4]), uint8([200 150; 100 50])), -1, 1e-14);
near(corr2(logical([1 0; 0 1]), logical([1 1; 0 0])), 0, 1e-14);
same(corr2(ones(2), [1 2; 3 4]), NaN);
fails(@() corr2(ones(2), ones(3)));

%% gray2ind defaults to 64 levels counted from zero
[X, map] = gray2ind([0 0.25 0.6 1]);
same(X, uint8([0 16 38 63]));
near(map, repmat((0:63)' / 63, 1, 3), 1e-15);
same(gray2ind(uint8([0 40 100 255]), 4), uint8([0 0 1 3]));
same(gray2ind([0 0.4 1], 1001), uint16([0 400 1000]));
fails(@() gray2ind([0 1], 0));

%% grayslice with a count and with thresholds
same(grayslice([0 0.2 0.3 0.6 0.8 1], 4), uint8([0 0 1 2 3 3]));
same(grayslice([0.05 0.15 0.55 0.95]), uint8([0 1 5 9]));
same(grayslice(uint8([0 60 70 130 200 255]), 4), uint8([0 0 1 2 3 3]));
same(grayslice([0.05 0.3 0.8], [0.1 0.7]), uint8([0 1 2]));
same(grayslice([0.0005 0.4005 0.9995], 1000), [1 401 1000]);

%% ind2gray takes the luminance of the map
map = [1 0 0; 0 1 0; 0 0 1; 1 1 1];
near(ind2gray([1 2; 3 4], map), [0.2989 0.5870; 0.1140 1], 1e-4);
same(ind2gray(uint8([0 1; 2 3]), map), uint8([76 150; 29 255]));
same(class(ind2gray(uint16([0 1]), map)), 'uint16');

%% isbw is true of logical matrices
assert(isbw(logical([1 0; 0 1])));
assert(~isbw([0.5 0; 0 1]));
assert(~isbw(uint8([0 255; 3 4])));

%% isgray wants one plane in range
assert(isgray([0 0.5; 0.25 1]));
assert(isgray(uint8([0 200; 7 9])));
assert(isgray(uint16([0 2000; 7 9])));
assert(~isgray([0 1.5; 0.2 0.3]));
assert(~isgray(0.5 * ones(2, 2, 3)));

%% isind wants whole numbers from one
assert(isind([1 2; 3 40]));
assert(isind(uint8([0 2; 3 4])));
assert(~isind([0 1; 2 3]));
assert(~isind([1.5 2; 3 4]));
assert(~isind(ones(2, 2, 3)));

%% improfile takes a sample a pixel, in each plane
A = cat(3, magic(5), ones(5), eye(5));
same(improfile(A, [1 5], [2 2]), permute(A(2, :, :), [2 1 3]));
same(improfile([10 50], [1 5], magic(5), [10 50], [1 5]), diag(magic(5)));
near(improfile(repmat((1:6) .^ 2, 6, 1), [2.5 3.5], [3 3], 2, 'bicubic'), [6.25; 12.25], 1e-12);
fails(@() improfile, 'matte:needsMouse');
fails(@() impixel(A), 'matte:needsMouse');

%% brighten changes the map of the current axes
imagesc(magic(3));
colormap(gray(4));
brighten(0.5);
near(colormap, sqrt(gray(4)), 1e-12);

%% imshow obeys the preferences
iptsetpref('ImshowAxesVisible', 'on');
iptsetpref('imshowborder', 'tight');
clear all
imshow(rand(200));
same(char(get(gca, 'Visible')), 'on');
same(get(gca, 'Position'), [0 0 1 1]);
iptsetpref('ImshowTruesize', 'manual');
same(iptgetpref('ImshowInitialMagnification'), 'fit');
fails(@() iptsetpref('ImshowBorder', 'wide'));
fails(@() iptgetpref('Nonesuch'));

%% impixel gives singles unless the image is double
same(impixel(uint8([7 9]), 2, 1), single([9 9 9]));
same(impixel([7 9], 2, 1), [9 9 9]);

%% cmunique sorts its colours
[Y, map] = cmunique([0.5 0.1; 0.9 0.5]);
same({Y, map}, {uint8([1 0; 2 1]), [0.1; 0.5; 0.9] * [1 1 1]});

%% signed images are grey or RGB too
assert(isgray(int16([-5 7])) && isrgb(ones(2, 2, 3, 'int16')));

%% grayslice without an output shows its slices
grayslice([0.1 0.9], 4);
same(get(findobj('Type', 'image'), 'CData'), uint8([0 3]));

%% imcrop takes a window
A = magic(6);
same(imcrop(A, images.spatialref.Rectangle([2 4], [1 2])), A(1:2, 2:4));
same(imcrop(A, centerCropWindow2d(size(A), [2 4])), A(3:4, 2:5));
fails(@() centerCropWindow2d([6 6], [7 1]));
