% Select whole objects by what they overlap: the bacteria that hold a spore.
%
% Example:
%     ipss002

disp('The bacteria are dark. A threshold finds them, once the holes that their spores leave are filled.')
I = imread('microbes.tif');
bacteria = imfill(imclose(~im2bw(I, graythresh(I)), strel('disk', 2)), 'holes');
figure('Position', [100 100 760 620])
subplot(2, 2, 1), imshow(I), title('Bacteria')
subplot(2, 2, 2), imshow(bacteria), title('Dark objects')
pause

disp('A spore is a small bright spot, which a Laplacian of a Gaussian picks out.')
spots = imfilter(im2double(I), -fspecial('log', 15, 2), 'replicate') > 0.05;
spores = spots & bacteria;
subplot(2, 2, 3), imshow(spores), title('Spots AND objects')
pause

disp('AND keeps only the pixels in both. Growing those back within the objects keeps each object whole.')
[rows, columns] = find(spores);
selected = bwselect(bacteria, columns, rows, 8);
subplot(2, 2, 4), imshow(label2rgb(bacteria + selected, [0.6 0.6 0.6; 0.9 0.3 0.1])), title('Objects with a spot')
fprintf('%d of the %d bacteria hold a spore.\n', max(max(bwlabel(selected))), max(max(bwlabel(bacteria))));
