%% adapthisteq without clipping equalises each tile
I = imread('cameraman.tif');
tile = I(101:164, 101:164);
map = 255 * cumsum(imhist(tile)) / numel(tile);
J = adapthisteq(repmat(tile, 2, 2), 'NumTiles', [2 2], 'ClipLimit', 1);
same(class(J), 'uint8');
near(J, repmat(map(double(tile) + 1), 2, 2), 1.01);

%% adapthisteq limits the gain by default
I = repmat(uint8(120:127), 512, 64);
J = double(adapthisteq(I));
spread = max(J(:)) - min(J(:));
assert(spread >= 17 && spread <= 35);
J = double(adapthisteq(I, 'ClipLimit', 1));
assert(max(J(:)) - min(J(:)) > 215);

%% adapthisteq treats distant regions separately and blends between tiles
tile = repmat(uint8(0:15), 64, 4);
I = repmat([tile + 20, tile + 200], 2, 1);
J = double(adapthisteq(I, 'NumTiles', [2 2], 'ClipLimit', 1));
near(J(1, 1:16), (1:16) * 255 / 16, 1.01);
near(J(1, 113:128), (1:16) * 255 / 16, 1.01);
near(J(1, [48 64]), 255 * [0.76 0.51], 6);

%% imsharpen overshoots a step by the default amount
I = [0.3 * ones(12, 10), 0.7 * ones(12, 10)];
J = imsharpen(I);
near(J(6, 9:12), [0.282 0.204 0.796 0.718], 0.003);
near(J(:, [1:5 16:20]), I(:, [1:5 16:20]), 1e-9);

%% imsharpen scales with Amount and spreads with Radius
I = [0.4 * ones(30, 20), 0.6 * ones(30, 20)];
near(imsharpen(I, 'Amount', 0), I, 1e-12);
near(imsharpen(I, 'Amount', 1.6) - I, 2 * (imsharpen(I) - I), 1e-9);
J = imsharpen(I, 'Radius', 3, 'Amount', 1);
near(J(15, [21 24]), [0.686 0.622], 0.005);

%% imsharpen of a colour photograph
I = imread('peppers.png');
J = imsharpen(I, 'Radius', 2, 'Amount', 1);
same(class(J), 'uint8');
same(size(J), size(I));
rough = @(A) mean2(abs(diff(double(A(:, :, 2)))));
assert(rough(J) > 1.3 * rough(I));
near(mean(mean(double(J))), mean(mean(double(I))), 2);

%% locallapfilt boosts or smooths detail and keeps a large edge
[x, y] = meshgrid(1:96, 1:64);
I = single(0.25 + 0.5 * (x > 48) + 0.03 * sin(x) .* sin(y));
detail = @(A) std2(A(17:48, 9:32));
more = locallapfilt(I, 0.2, 0.4);
less = locallapfilt(I, 0.2, 3);
same(class(more), 'single');
assert(detail(more) > 1.3 * detail(I) && detail(less) < 0.7 * detail(I));
assert(mean(less(:, 51)) - mean(less(:, 46)) > 0.35);

%% intlut looks up 8-bit and 16-bit values
same(intlut(uint8([0 1; 200 255]), uint8(255:-1:0)), uint8([255 254; 55 0]));
same(intlut(uint16([0 300 65535]), uint16(floor((0:65535) / 2))), uint16([0 150 32767]));
same(intlut(int16([-32768 0 32767]), int16(32767:-1:-32768)), int16([32767 -1 -32768]));
fails(@() intlut([0 1], 0:255));

%% adapthisteq shapes the histogram, in any class and at any size
tile = reshape(0:255, 16, 16) / 255;
share = reshape(1:256, 16, 16) / 256;
equalized = @(varargin) adapthisteq(repmat(tile, 2, 2), 'NumTiles', [2 2], varargin{:});
near(equalized('Distribution', 'exponential'), repmat(-log(1 - share * (1 - exp(-0.4))) / 0.4, 2, 2), 1e-12);
near(equalized('Distribution', 'rayleigh'), repmat(sqrt(-0.32 * log(1 - share * (1 - exp(-1 / 0.32)))), 2, 2), 1e-12);
I = picture('grey');
near(im2double(adapthisteq(im2uint16(I))), im2double(adapthisteq(I)), 1.01 / 255);
assert(max(adapthisteq(I / 2, 'Range', 'original'), [], 'all') <= max(I(:) / 2));
fails(@() adapthisteq(ones(4)));

%% imhistmatch moves a ramp onto a narrower one
I = uint8(0:255);
near(imhistmatch(I, uint8(64:191), 256), 64 + floor((0:255) / 2), 0);
near(imhistmatch(I, uint8(64:191), 256, 'Method', 'polynomial'), 63.75 + (0:255) / 2, 0.51);

%% locallapfilt with neutral settings changes nothing
I = im2single(picture('rgb'));
near(locallapfilt(I, 0.3, 1), I, 1e-4);
