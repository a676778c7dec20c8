% Recover an unknown rotation and scale from control points.
%
% Example:
%     ipexrotate

disp('Shrink an image to 0.7 of its size and turn it by 30 degrees. Then forget those numbers.')
I = imread('cameraman.tif');
distorted = imrotate(imresize(I, 0.7), 30, 'bilinear');
figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(I), title('Original')
subplot(2, 2, 2), imshow(distorted), title('Distorted')
pause

disp('Mark the same places in both: the camera, the top of the tower, a foot of the tripod and a shoe.')
original_points = [152 74; 220 98; 198 248; 64 243];
distorted_points = [119 83; 168 73; 207 172; 124 216];
T = cp2tform(distorted_points, original_points, 'nonreflective similarity');

disp('The way back from the original takes a step to the right to a step whose length is the scale and whose direction is the angle.')
step = diff(tforminv(T, [0 0; 1 0]));
scale = norm(step);
degrees = atan2d(-step(2), step(1));
recovered = imtransform(distorted, T, 'bicubic', 'XData', [1 256], 'YData', [1 256], 'Size', size(I));
subplot(2, 2, 3), imshow(recovered), title('Recovered')
subplot(2, 2, 4), imshow(imabsdiff(recovered, I)), title('Detail that was lost')
fprintf('The scale was %.2f, and the angle %.1f degrees.\n', scale, degrees);
