%% imabsdiff does not saturate at zero
same(imabsdiff(uint8([250 10; 7 0]), uint8([20 200; 7 255])), uint8([230 190; 0 255]));
same(imabsdiff(uint16([5 60000]), uint16([60000 5])), uint16([59995 59995]));
same(imabsdiff([0.25 -1], [1 2]), [0.75 3]);
same(imabsdiff(single([1 5]), single([4 2])), single([3 3]));
fails(@() imabsdiff(uint8([1 2]), uint8([1 2 3])));

%% imabsdiff of signed and logical images
same(imabsdiff(int16([-30000 30000 -4]), int16([30000 -30000 9])), int16([32767 32767 13]));
same(imabsdiff(logical([1 1 0 0]), logical([1 0 1 0])), logical([0 1 1 0]));

%% imadd saturates and rounds
same(imadd(uint8([200 10; 0 255]), uint8([100 20; 0 1])), uint8([255 30; 0 255]));
same(imadd(uint8([1 250]), 10.6), uint8([12 255]));
same(imadd(int16([-32000 32000]), int16([-1000 1000])), int16([-32768 32767]));
same(imadd([0.75 0.5], [0.75 -1]), [1.5 -0.5]);
fails(@() imadd(uint8([1 2]), uint8([1 2 3])));

%% imcomplement of each class
same(imcomplement(uint8([0 100 255])), uint8([255 155 0]));
same(imcomplement(uint16([0 1000])), uint16([65535 64535]));
same(imcomplement(int16([-32768 -1 0 100 32767])), int16([32767 0 -1 -101 -32768]));
same(imcomplement([0 0.25 2]), [1 0.75 -1]);
same(imcomplement(single(0.25)), single(0.75));
same(imcomplement([true false]), [false true]);

%% imcomplement of a colour photograph
I = imread('peppers.png');
same(imcomplement(I), uint8(255 - double(I)));
same(imcomplement(imcomplement(I)), I);

%% imdivide rounds halves away from zero
same(imdivide(uint8([5 7 100 1]), uint8([2 2 3 3])), uint8([3 4 33 0]));
same(imdivide(int16([-5 5 -7]), 2), int16([-3 3 -4]));
same(imdivide(uint8([9 0]), uint8([0 0])), uint8([255 0]));
same(imdivide(uint16([100 60000]), 0.5), uint16([200 65535]));
same(imdivide([1 3], [4 2]), [0.25 1.5]);
fails(@() imdivide(uint8([1 2]), uint8([1 2 3])));

%% imlincomb rounds only once
A = uint8([255 1 3 200]);
B = uint8([255 1 3 100]);
same(imlincomb(0.5, A, 0.5, B), uint8([255 1 3 150]));
same(imlincomb(2, A, -2, B, 10), uint8([10 10 10 210]));
same(imlincomb(1.5, A), uint8([255 2 5 255]));
fails(@() imlincomb(1, A, 1, uint8([1 2])));

%% imlincomb mixes the planes of a photograph
I = imread('peppers.png');
D = double(I);
J = imlincomb(0.25, I(:, :, 1), 1.5, I(:, :, 2), -0.75, I(:, :, 3), 4);
same(class(J), 'uint8');
near(J, min(max(0.25 * D(:, :, 1) + 1.5 * D(:, :, 2) - 0.75 * D(:, :, 3) + 4, 0), 255), 0.5);

%% immultiply saturates and rounds
same(immultiply(uint8([10 20 3]), uint8([10 20 0])), uint8([100 255 0]));
same(immultiply(uint8([5 101 255]), 0.5), uint8([3 51 128]));
same(immultiply(int16([-300 300]), int16([200 2])), int16([-32768 600]));
same(immultiply([0.5 2], [0.5 3]), [0.25 6]);
fails(@() immultiply(uint8([1 2]), uint8([1 2 3])));

%% imsubtract clips unsigned results at zero
same(imsubtract(uint8([10 200; 50 0]), uint8([20 100; 50 1])), uint8([0 100; 0 0]));
same(imsubtract(uint16([10 2000]), 12.4), uint16([0 1988]));
same(imsubtract(int16([-32000 5]), int16([1000 9])), int16([-32768 -4]));
same(imsubtract([0.25 1], [1 0.5]), [-0.75 0.5]);
same(imsubtract(repmat(uint8(9), [2 2 3]), 4), repmat(uint8(5), [2 2 3]));
fails(@() imsubtract(uint8([1 2]), uint8([1 2 3])));

%% arithmetic with masks and with a class for the result
same(immultiply([true false], uint8([7 9])), uint8([7 0]));
same(immultiply([true false], [true true]), [true false]);
same(imadd(uint8(200), uint8(100), 'uint16'), uint16(300));
same(imlincomb(2, uint8([200 1]), -3, 'int16'), int16([397 -1]));
same(imcomplement(int8([-128 5])), int8([127 -6]));
