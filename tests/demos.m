% What each demo must find. A section runs after its demo, in the same workspace. The files in tests/data/truth
% come from the scripts that drew the images.

%% demo
fails(@() demo('nonesuch'));

%% exercise1
same(imread('pout2.png'), I2);
unevenness = @(A) std(histcounts(A, 0:32:256));
assert(unevenness(I2) < unevenness(I) / 5);

%% exercise2
truth = load(datafile('truth/rice.mat'));
same(count, numel(truth.areas));
near(sort(areas)' ./ sort(truth.areas), ones(count, 1), 0.08);
assert(dice(im2bw(I, graythresh(I)), truth.mask) < 0.93 && dice(bw, truth.mask) > 0.97);

%% dctdemo
errors = arrayfun(@(count) dctdemo(count).error, [1 4 16 64]);
assert(all(diff(errors) < 0) && errors(end) < 1e-25);

%% edgedemo
[x, y] = meshgrid(1:80);
outside = hypot(x - 40, y - 40) - 25;
disc = 0.2 + 0.6 ./ (1 + exp(2 * outside));
for edges = struct2cell(edgedemo({'sobel', 'prewitt', 'roberts', 'log', 'canny'}, [], [], disc))'
    assert(nnz(edges{1}) > 120 && max(abs(outside(edges{1}))) < 1.5);
end
edges = edgedemo('sobel', 0.1, 'vertical', disc).sobel;
assert(any(edges(:)) && all(abs(x(edges) - 40) > 8));

%% firdemo
for method = {'fwind1', 'fwind2', 'fsamp2', 'ftrans2'}
    near(firdemo(method{1}, 0.5, 20).gains, [1 0], 0.04);
end
near(firdemo('fwind1', 0.5, 20, 'high').gains, [0 1], 0.04);

%% imadjdemo
levels = (0:255) / 255;
near(imadjdemo(0, 2, 0.8).curve, 255 * min(max(2 * levels - 0.5, 0), 1) .^ 0.8, 0.501);
near(imadjdemo(0.2, 1, 1).curve, 255 * min(levels + 0.2, 1), 0.501);
near(median(imadjdemo(0, 1, 1, true).adjusted(:)), 128, 8);

%% landsatdemo
truth = load(datafile('truth/estuary.mat'));
composite = landsatdemo([4 7 1]).composite;
near(squeeze(mean(composite, [1 2]))', truth.means([4 7 1]), 1e-9);
assert(dice(composite(:, :, 1) < 50, truth.water) > 0.97);

%% nrfiltdemo
ratios = nrfiltdemo('salt & pepper');
assert(ratios.median > max([ratios.noisy, ratios.mean, ratios.adaptive]) + 5);
ratios = nrfiltdemo('gaussian', 0.003, 5);
assert(ratios.adaptive > ratios.noisy + 3);

%% qtdemo
I = im2double(imread('cameraman.tif'));
[rows, columns, sides] = find(qtdemo(0.4).S);
covered = zeros(size(I));
for k = 1:numel(sides)
    block = {rows(k) + (0:sides(k) - 1), columns(k) + (0:sides(k) - 1)};
    covered(block{:}) = covered(block{:}) + 1;
    assert(max(I(block{:}), [], 'all') - min(I(block{:}), [], 'all') <= 0.4);
end
same(covered, ones(size(I)));

%% roidemo
I = imread('eight.tif');
result = roidemo;
for J = struct2cell(result.images)'
    assert(isequal(J{1}(~result.mask), I(~result.mask)) && ~isequal(J{1}, I));
end
assert(min(result.images.fill(result.mask)) > 200);

%% ipss001
same(count, load(datafile('truth/steel.mat')).count);

%% ipss002
centres = round(load(datafile('truth/microbes.mat')).with_spores);
[labels, count] = bwlabel(selected);
same(sort(labels(sub2ind(size(labels), centres(:, 2), centres(:, 1)))), (1:count)');

%% ipss003
ground = conv2(double(load(datafile('truth/rice.mat')).mask), ones(5), 'same') == 0;
row_levels = @(A) 255 * sum(A .* ground, 2) ./ sum(ground, 2);
assert(std(row_levels(I)) > 15 && std(row_levels(corrected)) < 2);

%% ipexconformal
near([x; y], [exp(-v) .* sin(u); -exp(-v) .* cos(u)], 1e-12);
near(impixel(x_limits, y_limits, J, 0, -1), impixel(u_limits, v_limits, I, 0, 0), 20);

%% ipexdeconvlucy
assert(psnr(restored, I) > psnr(blurred, I) + 2 && psnr(damped, I) > psnr(blurred, I) + 2);
assert(std2(damped(10:40, 150:240)) < std2(state{2}(10:40, 150:240)) / 2);

%% ipexdeconvreg
assert(psnr(restored, I) > max([psnr(blurred, I), psnr(rough, I), psnr(smooth, I)]) + 2);

%% ipexdeconvwnr
assert(all(diff([psnr(inverted, I), psnr(blurred, I), psnr(by_ratio, I), psnr(restored, I)]) > 3));

%% ipexgranulometry
same(common_radii, load(datafile('truth/stars.mat')).radii);

%% ipexmri
same(sagittal, permute(D, [4 1 3 2]));
same(coronal, permute(D, [4 2 3 1]));

%% ipexnormxcorr2
same(offset, [215 164]);

%% ipexregaerial
assert(residual < 0.5);
probes = [40 40; 240 40; 140 130; 240 220];
near(tformfwd(T, probes), tformfwd(maketform('projective', load(datafile('truth/town.mat')).T), probes), 1);

%% ipexrotate
near(scale, 0.7, 0.01);
near(degrees, 30, 0.3);
assert(psnr(recovered(9:248, 9:248), I(9:248, 9:248)) > 24);

%% ipexsegcell
assert(dice(mask, load(datafile('truth/cell.mat')).mask) > 0.95);

%% ipexsegmicro
assert(dice(islands, load(datafile('truth/pearlite.mat')).mask) > 0.95);

%% ipexsegwatershed
same(count, load(datafile('truth/pebbles.mat')).count);

%% ipexshear
% The output's pixel (2, 1) lies at x = -99 and y = -98, and so comes from column -50 and row -98.
same(squeeze([sheared.fill(2, 1, :), sheared.bound(2, 1, :)]), uint8([orange'; orange']));
same(sheared.replicate(2, 1, :), I(1, 1, :));
same(sheared.circular(2, 1, :), I(256 - 98, 320 - 50, :));
same(sheared.symmetric(2, 1, :), I(99, 51, :));

%% ipextform
near(misses, zeros(1, 7), 1e-12);
