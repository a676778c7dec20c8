% Separate touching objects with a watershed from markers.
%
% Example:
%     ipexsegwatershed

disp('The watershed floods the gradient from each of its minima. Noise makes thousands of those.')
I = imread('pebbles.tif');
slope = fspecial('sobel');
steepness = hypot(imfilter(double(I), slope, 'replicate'), imfilter(double(I), slope', 'replicate'));
fragments = watershed(steepness);
figure('Position', [100 100 800 620])
subplot(2, 2, 1), imshow(I), title('Pebbles')
subplot(2, 2, 2), imshow(label2rgb(fragments, @parula, 'k', 'shuffle')), title('Without markers')
pause

disp('So say where to flood from: the middle of each pebble, which is farthest from the sand, and the sand itself.')
stone = imfill(im2bw(I, graythresh(I)), 'holes');
depth = bwdist(~stone);
middles = imdilate(imextendedmax(depth, 2) & depth > 10, strel('disk', 9, 0));
sand = imerode(~stone, strel('disk', 3, 0));
subplot(2, 2, 3), imshow(cat(3, max(I, 255 * uint8(middles)), I .* uint8(~middles), max(I .* uint8(~middles), 160 * uint8(sand)))), title('Markers')
pause

disp('With those as the only minima, there is one basin for each marker.')
pebbles = watershed(imimposemin(steepness, middles | sand));
pebbles(ismember(pebbles, pebbles(sand))) = 0;
[pebbles, count] = bwlabel(pebbles > 0, 4);
subplot(2, 2, 4), imshow(label2rgb(pebbles, @parula, 'k', 'shuffle')), title('With markers')
fprintf('The markers turn %d fragments into %d pebbles.\n', max(fragments(:)), count);
