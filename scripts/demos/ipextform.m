% A gallery of spatial transformations, each checked by going there and back.
%
% Example:
%     ipextform

disp('Matrices keep lines straight. A similarity keeps angles too, and an affine map keeps parallels.')
board = checkerboard(12, 4);
gallery.similarity = maketform('affine', [0.7 * [cosd(25), sind(25); -sind(25), cosd(25)]; 0 0]);
gallery.affine = maketform('affine', [0.7 0.1; 0.35 0.8; 0 0]);
gallery.projective = maketform('projective', [-1 -1; 1 -1; 1 1; -1 1], [-0.5 -0.8; 0.5 -0.8; 1.1 0.9; -1.1 0.9]);

disp('Control points can pull a mesh of triangles, and a pair of functions can do anything.')
corners = [-1 -1; 1 -1; 1 1; -1 1];
gallery.piecewise = cp2tform([corners; 0 0], [corners; 0.35 -0.3], 'piecewise linear');
wave = @(P, height) P + [0 * P(:, 1), height * sin(2 * pi * P(:, 1))];
gallery.wave = maketform('custom', 2, 2, @(U, T) wave(U, T.tdata), @(X, T) wave(X, -T.tdata), 0.1);
swell = @(P, exponent) P .* max(vecnorm(P, 2, 2), eps) .^ (exponent - 1);
gallery.barrel = maketform('custom', 2, 2, @(U, T) swell(U, T.tdata), @(X, T) swell(X, 1 / T.tdata), 0.7);
gallery.pincushion = fliptform(gallery.barrel);
pause

figure('Position', [100 100 900 480])
subplot(2, 4, 1), imshow(board), title('original')
names = fieldnames(gallery);
[u, v] = meshgrid(-0.9:0.3:0.9);
for k = 1:numel(names)
    T = gallery.(names{k});
    J = imtransform(board, T, 'UData', [-1 1], 'VData', [-1 1], 'XData', [-1.25 1.25], 'YData', [-1.25 1.25], 'Size', [120 120], 'FillValues', 0.4);
    subplot(2, 4, k + 1), imshow(J), title(names{k})
    misses(k) = max(max(abs(tforminv(T, tformfwd(T, [u(:), v(:)])) - [u(:), v(:)])));
    fprintf('%-11s comes back to within %.6f.\n', names{k}, misses(k));
end
