%% im2double scales each integer class by its range
near(im2double(uint8([0 51 255])), [0 0.2 1], 1e-15);
near(im2double(uint16([0 13107 65535])), [0 0.2 1], 1e-15);
near(im2double(int16([-32768 0 32767])), [0 32768/65535 1], 1e-15);
same(im2double([true false]), [1 0]);
same(im2double(single([0.5 2])), [0.5 2]);
same(im2double([-3 7]), [-3 7]);
fails(@() im2double({1}));

%% im2uint8 rounds and clips floating point
same(im2uint8([-0.2 0 0.1 0.5 0.999 1.7]), uint8([0 0 26 128 255 255]));
same(im2uint8(single([0.25 0.75])), uint8([64 191]));
same(im2uint8([NaN Inf -Inf]), uint8([0 255 0]));
same(im2uint8([true false]), uint8([255 0]));
same(im2uint8(0.2 * ones(2, 3, 3, 2)), repmat(uint8(51), [2 3 3 2]));

%% im2uint8 divides 16-bit values by 257
same(im2uint8(uint16([0 128 129 385 386 65406 65407 65535])), uint8([0 0 1 1 2 254 255 255]));
same(im2uint8(int16([-32768 -1 0 32767])), uint8([0 127 128 255]));
same(im2uint8([1 2 256], 'indexed'), uint8([0 1 255]));
fails(@() im2uint8([1 300], 'indexed'));

%% im2uint16 from every class
same(im2uint16(uint8([0 1 128 255])), uint16([0 257 32896 65535]));
same(im2uint16([-1 0.25 0.5 2]), uint16([0 16384 32768 65535]));
same(im2uint16(int16([-32768 0 32767])), uint16([0 32768 65535]));
same(im2uint16([false true]), uint16([0 65535]));
same(im2uint16([1 700], 'indexed'), uint16([0 699]));
fails(@() im2uint16({1}));

%% im2bw keeps values strictly above the level
same(im2bw([0.2 0.5 0.51]), [false false true]);
same(im2bw(uint8([127 128])), [false true]);
same(im2bw(uint8([63 64 200]), 0.25), [false true true]);
same(im2bw(uint16([16383 16384]), 0.25), [false true]);
same(im2bw(single([0 0.1]), 0), [false true]);
fails(@() im2bw([0.2 0.7], 1.5));

%% mat2gray stretches to the data or to given limits
near(mat2gray([2 4; 6 10]), [0 0.25; 0.5 1], 1e-15);
near(mat2gray([-5 0 5 10 20], [0 10]), [0 0 0.5 1 1], 1e-15);
same(class(mat2gray(uint8([10 20 50]))), 'double');
near(mat2gray(int16([-30000 0 30000])), [0 0.5 1], 1e-15);
near(mat2gray(cat(3, [0 1], [2 4])), cat(3, [0 0.25], [0.5 1]), 1e-15);
fails(@() mat2gray([1 2], [1 2 3]));

%% mat2gray with reversed limits and with logical input
near(mat2gray([0 2 8 12], [8 0]), [1 0.75 0 0], 1e-15);
same(mat2gray([true false]), [1 0]);

%% graythresh averages the levels that tie
near(graythresh(uint8([50 50 200 200])), 124.5 / 255, 1e-12);
near(graythresh([0 0 1 1]), 127 / 255, 1e-12);
[level, effect] = graythresh(uint8([10 10 10 90]));
near(level, 49.5 / 255, 1e-12);
near(effect, 1, 1e-12);

%% rgb2gray keeps the class
same(rgb2gray(uint8(cat(3, [255 0 0 255], [0 255 0 255], [0 0 255 255]))), uint8([76 150 29 255]));
near(rgb2gray(cat(3, [1 0 0], [0 1 0], [0 0 1])), [0.298936 0.587043 0.114021], 1e-6);
same(rgb2gray(uint16(cat(3, [1000 0], [0 1000], [0 0]))), uint16([299 587]));
same(class(rgb2gray(single(ones(2, 2, 3)))), 'single');
near(rgb2gray([1 0 0; 0.5 0.5 0.5]), [0.298936 * ones(1, 3); 0.5 0.5 0.5], 1e-6);
fails(@() rgb2gray(ones(2, 2, 2)));

%% rgb2gray of a photograph rounds to the nearest level
I = imread('peppers.png');
D = double(I);
exact = 0.298936021293775 * D(:, :, 1) + 0.587043074451121 * D(:, :, 2) + 0.114020904255103 * D(:, :, 3);
G = rgb2gray(I);
same(class(G), 'uint8');
near(G, exact, 0.501);

%% padarray with a constant in each direction
A = uint8([1 2; 3 4]);
same(padarray(A, [1 1]), uint8([0 0 0 0; 0 1 2 0; 0 3 4 0; 0 0 0 0]));
same(padarray(A, [0 2], 9, 'pre'), uint8([9 9 1 2; 9 9 3 4]));
same(padarray(A, [1 0], 7, 'post'), uint8([1 2; 3 4; 7 7]));
same(padarray(true, [0 1]), [false true false]);
same(padarray([1 2], [0 0 1], 5), cat(3, [5 5], [1 2], [5 5]));
fails(@() padarray(A, [-1 1]));

%% im2int16 and im2single keep black and white
same(im2int16([0 0.5 1 NaN]), int16([-32768 0 32767 -32768]));
same(im2int16(uint8([0 1 255])), int16([-32768 -32511 32767]));
same(im2single(uint8([0 51 255])), single([0 0.2 1]));
same(im2double(uint8([0 5]), 'indexed'), [1 6]);
same(im2uint8(zeros(0, 3)), zeros(0, 3, 'uint8'));
same(getrangefromclass(int16(1)), [-32768 32767]);

%% im2bw of colour and indexed images
same(im2bw(uint8(cat(3, [255 0], [0 255], [0 0]))), [false true]);
same(im2bw([1 2], [1 0 0; 0 1 0], 0.2), [true true]);
same(im2gray(uint8(7)), uint8(7));

%% padarray continues the image
same(padarray([1 2 3], [0 4], 'symmetric'), [3 3 2 1 1 2 3 3 2 1 1]);
same(padarray([1 2 3], [0 4], 'pre', 'circular'), [3 1 2 3 1 2 3]);
same(padarray([1 2; 3 4], 1, 'replicate'), [1 2; 1 2; 3 4; 3 4]);
same(padarray(1i, [0 1], 2), [2 1i 2]);
same(padarray([], [1 1]), zeros(2));
fails(@() padarray(1, [1e9 1e9]));
fails(@() padarray([], 1e300));
