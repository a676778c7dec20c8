% Find the large structures in steel by opening and closing.
%
% Example:
%     ipexsegmicro

disp('The islands are no brighter than the light stripes round them, so a threshold keeps both.')
I = imread('pearlite.tif');
light = im2bw(I, graythresh(I));
figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(I), title('Steel')
subplot(2, 2, 2), imshow(light), title('Light pixels')
pause

disp('They differ in size. An opening removes whatever its disc does not fit into, and a closing mends the specks.')
islands = imclose(imopen(light, strel('disk', 5, 0)), strel('disk', 2, 0));
islands = imfill(islands, 'holes');
subplot(2, 2, 3), imshow(islands), title('Opened and closed')
subplot(2, 2, 4), imshow(cat(3, I, I, I .* uint8(~islands))), title('Islands')
fprintf('The islands are %.1f%% of the area.\n', 100 * mean2(islands));
