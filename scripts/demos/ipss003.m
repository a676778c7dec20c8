% Correct uneven light from a coarse estimate of the background.
%
% Example:
%     ipss003

disp('Every block of 32 by 32 pixels has some background in it, so a low percentile of the block measures the light there.')
I = im2double(imread('rice.png'));
coarse = blkproc(I, [32 32], @(block) prctile(block(:), 20));
figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(I), title('Unevenly lit')
subplot(2, 2, 2), surf(coarse), set(gca, 'YDir', 'reverse'), axis tight, title('The light, block by block')
pause

disp('Enlarged smoothly, that is the background. Subtracting it leaves the grains on an even ground.')
background = imresize(coarse, size(I), 'bicubic');
corrected = I - background;
subplot(2, 2, 3), imshow(background), title('Background')
subplot(2, 2, 4), imshow(corrected, [-0.05 0.4]), title('Corrected')

ground = corrected < 0.06;
fprintf('The ground varied by %.1f levels, and now varies by %.1f, which is mostly noise.\n', 255 * std(I(ground)), 255 * std(corrected(ground)));
