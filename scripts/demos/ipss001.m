% Label the grains of steel with two thresholds.
%
% Example:
%     ipss001

disp('Etching darkens the boundaries between grains, but the grains differ in tone and have specks.')
I = imread('steel.tif');
figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(I), title('Steel')
pause

disp('A low threshold marks only the darkest pixels. A higher one finds whole boundaries, and the specks too.')
surely_dark = I < 70;
perhaps_dark = I < 150;
subplot(2, 2, 2), imshow((surely_dark + perhaps_dark) / 2), title('Two thresholds')
pause

disp('Keep what passes the second and touches the first. Closing mends gaps, and the last specks go by their size.')
boundaries = imreconstruct(surely_dark, perhaps_dark);
boundaries = bwareaopen(imclose(boundaries, ones(3)), 30);
subplot(2, 2, 3), imshow(boundaries), title('Boundaries')
pause

disp('The grains are the pieces that remain.')
[grains, count] = bwlabel(bwareaopen(~boundaries, 20, 4), 4);
subplot(2, 2, 4), imshow(label2rgb(grains, @parula, 'k', 'shuffle')), title('Grains')
fprintf('There are %d grains.\n', count);
