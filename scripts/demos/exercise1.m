% Read an image, look at its histogram, equalise it, and save the result.
%
% It clears the workspace, and writes pout2.png into the current folder.
%
% Example:
%     exercise1

clear, close all

% The picture is dull: it uses only the middle of the 256 grey levels.
I = imread('pout.tif');
imshow(I)
whos
figure, imhist(I)

% Equalising spreads those levels over the whole range.
I2 = histeq(I);
figure, imshow(I2)
figure, imhist(I2)

imwrite(I2, 'pout2.png');
imfinfo('pout2.png')
