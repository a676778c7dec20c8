% Cut a scan of a head in new directions with tformarray.
%
% Example:
%     ipexmri

disp('The scan is 27 horizontal slices. Its dimensions run front to back, side to side, colour, and upward.')
load mri D map
figure('Position', [100 100 860 460])
subplot(2, 1, 1), imshow(imtile(D(:, :, :, 2:5:27), map, 'GridSize', [1 6])), title('Horizontal slices')
pause

disp('tformarray can take dimensions in any order: here upward becomes rows, and side to side becomes the frames.')
same_place = maketform('affine', eye(4));
sagittal = tformarray(D, same_place, makeresampler('nearest', 'fill'), [4 1 2], [1 2 4], [27 128 128], [], 0);
coronal = tformarray(D, same_place, makeresampler('nearest', 'fill'), [4 2 1], [1 2 4], [27 128 128], [], 0);

disp('Slices lie 2.5 pixels apart, so a second transformation stretches them, and puts the crown at the top.')
upright = maketform('affine', [-2.5 0; 0 1; 68.5 0]);
stretched = @(slice) tformarray(slice, upright, makeresampler({'cubic', 'nearest'}, 'fill'), [1 2], [1 2], [66 128], [], 0);
subplot(2, 2, 3), imshow(stretched(sagittal(:, :, 1, 59)), map), title('Sagittal')
subplot(2, 2, 4), imshow(stretched(coronal(:, :, 1, 64)), map), title('Coronal')
fprintf('Before stretching, %d voxels differ from what permute gives.\n', ...
    nnz(sagittal ~= permute(D, [4 1 3 2])) + nnz(coronal ~= permute(D, [4 2 3 1])));
