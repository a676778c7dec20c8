% Outline a faint cell by its edges, dilation and erosion.
%
% Example:
%     ipexsegcell

disp('The cell is as grey as the slide, so no threshold finds it. But it is rough, and the slide is smooth.')
I = imread('cell.tif');
[~, threshold] = edge(I, 'sobel');
edges = edge(I, 'sobel', threshold / 2);
figure('Position', [100 100 1000 520])
subplot(2, 3, 1), imshow(I), title('Cell')
subplot(2, 3, 2), imshow(edges), title('Edges')
pause

disp('Dilation joins the edges into a closed shape, whose holes can be filled.')
joined = imdilate(edges, [strel('line', 3, 90), strel('line', 3, 0)]);
filled = imfill(joined, 'holes');
subplot(2, 3, 3), imshow(joined), title('Dilated')
subplot(2, 3, 4), imshow(filled), title('Filled')
pause

disp('The cell that the border cuts off is dropped, and erosion takes back what dilation added.')
mask = imerode(imclearborder(filled, 4), strel('diamond', 2));
outlined = I;
outlined(bwperim(mask)) = 255;
subplot(2, 3, 5), imshow(mask), title('Cleared and eroded')
subplot(2, 3, 6), imshow(outlined), title('Outlined')
fprintf('The cell covers %d pixels.\n', nnz(mask));
