% Find where one image was cut from another, by normalised cross-correlation.
%
% Example:
%     ipexnormxcorr2

disp('The small picture is somewhere in the large one.')
part = imread('onion.png');
whole = imread('peppers.png');
figure('Position', [100 100 800 600])
subplot(2, 2, 1), imshow(part), title('Part')
subplot(2, 2, 2), imshow(whole), title('Whole')
pause

disp('Correlation scores every position from -1 to 1, whatever the brightness. It peaks at the part''s bottom right corner.')
scores = normxcorr2(rgb2gray(part), rgb2gray(whole));
[peak, index] = max(scores(:));
[row, column] = ind2sub(size(scores), index);
offset = [column, row] - size(part, [2 1]);
subplot(2, 2, 3), imshow(scores, []), colormap(gca, parula), title('Correlation')
pause

disp('Laid over a grey copy at that offset, the part fits.')
overlay = repmat(rgb2gray(whole), 1, 1, 3);
overlay(offset(2) + (1:size(part, 1)), offset(1) + (1:size(part, 2)), :) = part;
subplot(2, 2, 4), imshow(overlay), title('In place')
fprintf('The part lies %d pixels across and %d down, with a correlation of %.3f.\n', offset, peak);
