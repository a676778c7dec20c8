function sample_mri(folder)
% 27 horizontal slices of a head, from the nose up, face at the top. Slices are 2.5 pixels apart.
siz = [128 128 27];
[x, y, z] = meshgrid((1:128) - 64.5, (1:128) - 67, 2.5 * (0:26) - 20);
reach = @(centre, radii) sqrt(((abs(x) - centre(1)) / radii(1)) .^ 2 + ((y - centre(2)) / radii(2)) .^ 2 + ((z - centre(3)) / radii(3)) .^ 2);
within = @(centre, radii) ramp((reach(centre, radii) - 1) * min(radii), 0.7, -0.7);
taps = exp(-(-6:6) .^ 2 / 9);
folds = convn(convn(convn(rand(siz) - 0.5, taps, 'same'), taps', 'same'), cat(3, 0.5, 1, 0.5), 'same');
folds = folds / std(folds(:));

head = sqrt((x ./ (42 + 0.06 * y)) .^ 2 + (y / 52) .^ 2 + (max(z, 0) / 50) .^ 2 + (min(z, 0) / 75) .^ 2);
V = 42 * max(within([0 -52 -15], [5 9 13]), within([42 6 -12], [4 7 10]));
V = over(V, 76, ramp(head, 1.01, 0.98));
V = over(V, 40 + 9 * folds, ramp(head, 0.95, 0.92));
% The brain's floor rises towards the face.
brain = max(head, 0.86 + (-14 - 0.42 * y .* (y < 0) - 0.3 * y .* (y > 0) - z) / 50);
V = over(V, 9, ramp(brain, 0.95, 0.92));
cortex = ramp(brain, 0.45, 0.7);
tissue = 66 - 19 * max(cortex .* ramp(abs(folds), 0.85, 0.45), ramp(brain, 0.77, 0.82)) - 28 * cortex .* ramp(abs(folds), 0.22, 0.04);
tissue = over(tissue, 52, within([11 3 2], [7 12 8]));
tissue = over(tissue, 18, ramp(abs(x), 1.4, 0.4) .* (abs(y) > 20 | z > 22));
tissue = over(tissue, 12, max(within([5 -6 12], [3.5 15 6]), within([10 14 9], [4 11 6])));
V = over(V, tissue, ramp(brain, 0.88, 0.85));
V = over(V, 80, within([16 -35 -9], [10 11 9]));
V = over(V, 17, within([16 -39 -9], [7 7 7]));
V = over(V, 4, within([3 -38 -17], [2.5 14 9]));
D = reshape(uint8(min((V + 5 * (rand(siz) - 0.5)) .* (V > 2), 88)), 128, 128, 1, 27);
map = gray(89);
save(fullfile(folder, 'mri.mat'), 'D', 'map', 'siz');
imwrite(D(:, :, 1, 1), map, fullfile(folder, 'mri.tif'));
for k = 2:27
    imwrite(D(:, :, 1, k), map, fullfile(folder, 'mri.tif'), 'WriteMode', 'append');
end
end
