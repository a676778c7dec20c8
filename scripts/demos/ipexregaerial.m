% Register a slanted aerial photograph to a map, from control points.
%
% Example:
%     ipexregaerial

disp('The same road crossings are marked in both pictures, to the nearest pixel.')
aerial = imread('townaerial.png');
ortho = imread('townmap.png');
aerial_points = [29 66; 125 48; 226 28; 45 141; 139 125; 237 109; 59 204; 150 190; 247 175];
ortho_points = [60 60; 160 60; 260 60; 60 140; 160 140; 260 140; 60 210; 160 210; 260 210];
figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(aerial), title('From the side')
line(aerial_points(:, 1), aerial_points(:, 2), 'LineStyle', 'none', 'Marker', 'o', 'Color', 'r')
subplot(2, 2, 2), imshow(ortho), title('True to the map')
line(ortho_points(:, 1), ortho_points(:, 2), 'LineStyle', 'none', 'Marker', 'o', 'Color', 'r')
pause

disp('Flat ground seen from another angle differs by a projective transformation. Four pairs fix it, and more average out errors.')
T = cp2tform(aerial_points, ortho_points, 'projective');
registered = imtransform(aerial, T, 'XData', [1 size(ortho, 2)], 'YData', [1 size(ortho, 1)]);
subplot(2, 2, 3), imshow(registered), title('Registered')
subplot(2, 2, 4), imshow(registered / 2 + ortho / 2), title('Both together')
residual = rms(vecnorm(tformfwd(T, aerial_points) - ortho_points, 2, 2));
fprintf('The control points miss by %.2f pixels (root mean square).\n', residual);
