%% rgb2hsv of a colormap
rgb = [1 0 0; 0 1 0; 0 0 1; 1 0 0.5; 0.2 0.4 0.8; 0.5 0.5 0.5; 0 0 0];
near(rgb2hsv(rgb), [0 1 1; 1/3 1 1; 2/3 1 1; 11/12 1 1; 11/18 0.75 0.8; 0 0 0.5; 0 0 0], 1e-14);
fails(@() rgb2hsv(ones(2, 4)));

%% hsv2rgb visits each sector and wraps at one
hsv = [(1:2:11)' / 12, ones(6, 2); 1 1 1; 0.3 0 0.4];
near(hsv2rgb(hsv), [1 0.5 0; 0.5 1 0; 0 1 0.5; 0 0.5 1; 0.5 0 1; 1 0 0.5; 1 0 0; 0.4 0.4 0.4], 1e-12);
I = imread('peppers.png');
near(hsv2rgb(rgb2hsv(I)), double(I) / 255, 1e-12);
fails(@() hsv2rgb(ones(2, 4)));

%% rgb2ntsc uses the YIQ weights
near(rgb2ntsc(eye(3)), [0.299 0.596 0.211; 0.587 -0.274 -0.523; 0.114 -0.322 0.312], 1e-3);
Y = rgb2ntsc(repmat(uint8(51), [2 2 3]));
same(class(Y), 'double');
near(Y, cat(3, 0.2 * ones(2), zeros(2), zeros(2)), 1e-12);
fails(@() rgb2ntsc(ones(2, 4)));

%% ntsc2rgb uses the documented inverse
near(ntsc2rgb([0.5 0.1 0; 0.5 0 0.1]), [0.5956 0.4728 0.3894; 0.5621 0.4353 0.6703], 5e-4);
I = imread('peppers.png');
near(ntsc2rgb(rgb2ntsc(I)), double(I) / 255, 1e-5);

%% rgb2ycbcr of 8-bit primaries has studio range
rgb = uint8(cat(3, [0 255 255 0 0], [0 255 0 255 0], [0 255 0 0 255]));
same(rgb2ycbcr(rgb), uint8(cat(3, [16 235 81 145 41], [128 128 90 54 240], [128 128 240 34 110])));
fails(@() rgb2ycbcr(ones(2, 4)));

%% ycbcr2rgb undoes the conversion and saturates
same(ycbcr2rgb(uint8(cat(3, [16 235 126 255 0], 128 * ones(1, 5), 128 * ones(1, 5)))), repmat(uint8([0 255 128 255 0]), [1 1 3]));
map = [0.2 0.4 0.8; 0.9 0.1 0.3];
near(ycbcr2rgb(rgb2ycbcr(map)), map, 1e-9);
I = imread('peppers.png');
near(ycbcr2rgb(rgb2ycbcr(I)), I, 2);

%% rgb2ind picks the nearest colour of a given map
map = [0 0 0; 1 0 0; 0 1 0; 1 1 1];
rgb = cat(3, [0.1 0.9; 0.2 0.8], [0.1 0.2; 0.9 0.9], [0.1 0.1; 0.1 0.9]);
same(rgb2ind(rgb, map, 'nodither'), uint8([0 1; 2 3]));
same(rgb2ind(uint8(255 * rgb), map, 'nodither'), uint8([0 1; 2 3]));
fails(@() rgb2ind(ones(4), map));

%% rgb2ind with a tolerance quantises uniformly
rgb = cat(3, [0.05 0.95; 0.45 0.55], [0.5 0.02; 0.98 0.5], [0.95 0.5; 0.03 0.04]);
[X, map] = rgb2ind(rgb, 0.5, 'nodither');
near(ind2rgb(X, map), round(2 * rgb) / 2, 0.005);
assert(size(map, 1) <= 27);

%% imapprox reduces the number of colours
map = [0.05 0 0; 0 0.05 0; 1 0.95 1; 0.95 1 1];
X = uint8([0 1 2; 3 0 2]);
same(imapprox(X, map, [1 1 1; 0 0 0], 'nodither'), uint8([1 1 0; 0 1 0]));
[Y, newmap] = imapprox(X, map, 2, 'nodither');
same(size(newmap), [2 3]);
near(ind2rgb(Y, newmap), ind2rgb(X, map), 0.08);

%% dither keeps the local brightness of a grey image
A = repmat(linspace(0, 1, 128), 64, 1);
BW = dither(A);
same(class(BW), 'logical');
tiles = @(X) conv2(double(X), ones(16) / 256, 'valid');
near(tiles(BW), tiles(A), 0.05);
same(dither(zeros(4, 'uint8')), false(4));
same(dither(ones(4)), true(4));

%% rgb2hsv takes and gives channels apart
[h, s, v] = rgb2hsv(uint8(cat(3, [255 0], [0 0], [0 51])));
near([h; s; v], [0 2/3; 1 1; 1 0.2], 1e-15);
[r, g, b] = hsv2rgb(h, s, v);
near([r; g; b], [1 0; 0 0; 0 0.2], 1e-15);
same(class(rgb2hsv(single([1 0 0]))), 'single');

%% rgb2ind keeps an image that has few colours, and splits the widest spread first
RGB = uint8(cat(3, [0 10 200 210], [5 5 5 5], [9 9 9 9]));
[X, map] = rgb2ind(RGB, 16);
near(ind2rgb(X, map), im2double(RGB), 1e-15);
[X, map] = rgb2ind(RGB, 2, 'nodither');
same(X, uint8([0 0 1 1]));
near(map * 255, [5 5 9; 205 5 9], 1e-12);
same(class(rgb2ind(picture('rgb'), 300)), 'uint16');

%% dithering keeps the mean colour
corners = dec2bin(0:7) - '0';
RGB = repmat(cat(3, 0.2, 0.5, 0.9), 60, 60);
near(mean(ind2rgb(dither(RGB, corners), corners), [1 2]), RGB(1, 1, :), 0.01);
same(dither(RGB, corners, 5, 4), rgb2ind(RGB, corners, 'nodither'));
