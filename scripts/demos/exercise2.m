% Even out the light on grains of rice, then count and measure them.
%
% It clears the workspace.
%
% Example:
%     exercise2

clear, close all

% The light fades towards the bottom, so no single threshold parts grains from background.
% An opening with a disc too large to fit in a grain leaves the background alone.
I = imread('rice.png');
background = imopen(I, strel('disk', 15));
figure('Position', [100 100 800 380])
subplot(1, 2, 1), imshow(I), title('Unevenly lit')
subplot(1, 2, 2), surf(double(background(1:8:end, 1:8:end))), title('The background')
set(gca, 'YDir', 'reverse'), zlim([0 255]), axis square

% Without it, and stretched, the image has two clear groups of levels.
I2 = imadjust(imsubtract(I, background));
bw = bwareaopen(im2bw(I2, graythresh(I2)), 10);
[labeled, count] = bwlabel(bw, 4);

% Each grain now has a number of its own, by which it can be picked out and measured.
grain = labeled == 50;
graindata = regionprops(labeled, 'basic');
areas = [graindata.Area];

figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(I2), title('Evenly lit')
subplot(2, 2, 2), imshow(label2rgb(labeled, @spring, 'c', 'shuffle')), title('Labelled')
subplot(2, 2, 3), imshow(grain), title('Grain 50')
subplot(2, 2, 4), hist(areas, 20), title('Areas'), xlabel('Pixels')

fprintf('Grain 50 has %d pixels, about (%.1f, %.1f).\n', graindata(50).Area, graindata(50).Centroid);
fprintf('There are %d objects, of %.1f pixels on average.\n', count, mean(areas));
fprintf('The largest, at %d pixels, is two grains that touch.\n', max(areas));
