%% imregconfig gives settings for each modality
[optimizer, metric] = imregconfig('monomodal');
same(class(metric), 'registration.metric.MeanSquares');
near([optimizer.MaximumIterations optimizer.MaximumStepLength optimizer.RelaxationFactor], [100 0.0625 0.5], 1e-12);
[optimizer, metric] = imregconfig('multimodal');
same(class(metric), 'registration.metric.MattesMutualInformation');
near([optimizer.GrowthFactor optimizer.InitialRadius], [1.05 0.00625], 1e-12);

%% imregtform and imregister undo a small shift
[x, y] = meshgrid(1:96);
scene = @(x, y) exp(-((x - 40).^2 + (y - 45).^2) / 120) + 0.7 * exp(-((x - 62).^2 + (y - 55).^2) / 60);
fixed = scene(x, y);
moving = scene(x - 2.5, y + 1.5);
[optimizer, metric] = imregconfig('monomodal');
optimizer.MaximumIterations = 300;
t = imregtform(moving, fixed, 'translation', optimizer, metric);
near(transformPointsForward(t, [50 50]), [47.5 51.5], 0.3);
near(imregister(moving, fixed, 'translation', optimizer, metric), fixed, 0.04);

%% imregdemons returns a field that imwarp can apply
[x, y] = meshgrid(1:64);
fixed = exp(-((x - 32).^2 + (y - 32).^2) / 100);
moving = exp(-((x - 34).^2 + (y - 32).^2) / 100);
[D, moved] = imregdemons(moving, fixed, 100, 'DisplayWaitbar', false);
same(size(D), [64 64 2]);
assert(immse(moved, fixed) < 0.1 * immse(moving, fixed));
near(D(32, [25 39], 1), [2 2], 0.7);
near(imwarp(moving, D), moved, 0.02);

%% fanbeam integrates along diverging rays and ifanbeam inverts it
[x, y] = meshgrid(-32:32);
I = exp(-(x.^2 + y.^2) / 128);
[F, sensors, angles] = fanbeam(I, 100);
near(angles(:), (0:359)', 1e-9);
near(F(:, 40), sqrt(128 * pi) * exp(-(100 * sind(sensors(:))).^2 / 128), 0.6);
I = exp(-((x - 8).^2 + (y + 5).^2) / 72);
assert(corr2(ifanbeam(fanbeam(I, 100), 100, 'OutputSize', 65), I) > 0.95);

%% para2fan and fan2para rebin projections
profile = @(s) exp(-s(:).^2 / 200);
[F, sensors] = para2fan(repmat(profile(-40:40), 1, 180), 100, 'FanSensorSpacing', 0.5);
near(F(:, 30), profile(100 * sind(sensors)), 0.02);
[P, positions] = fan2para(F, 100, 'FanSensorSpacing', 0.5, 'ParallelSensorSpacing', 1);
near(P(:, 30), profile(positions), 0.03);

%% imregcorr recovers rotation, scale and shift
fixed = imread('cameraman.tif');
truth = simtform2d(1.2, 130, [290 90]);
moving = imwarp(fixed, invert(truth), 'OutputView', imref2d([200 200]), 'FillValues', 150);
probes = [60 60; 140 120];
near(transformPointsForward(imregcorr(moving, fixed), probes), transformPointsForward(truth, probes), 1.5);
near(imregcorr(fixed(31:130, 141:240), fixed, 'translation').Translation, [140 30], 0.2);

%% imregtform recovers a similarity, and a rigid motion between modalities
fixed = imread('cameraman.tif');
fixed = fixed(1:2:end, 1:2:end);
probes = [30 30; 100 90];
truth = simtform2d(1.05, 5, [4 -8]);
[optimizer, metric] = imregconfig('monomodal');
view = {'OutputView', imref2d([128 128]), 'FillValues', 150};
t = imregtform(imwarp(fixed, invert(truth), view{:}), fixed, 'similarity', optimizer, metric);
near(transformPointsForward(t, probes), transformPointsForward(truth, probes), 0.5);
truth = rigidtform2d(3, [5 -4]);
negative = 255 - imwarp(fixed, invert(truth), view{:});
[evolution, information] = imregconfig('multimodal');
for search = {evolution, optimizer}
    t = imregtform(negative, fixed, 'rigid', search{1}, information);
    near(transformPointsForward(t, probes), transformPointsForward(truth, probes), 0.7);
end

%% imregtform aligns volumes in world coordinates
[x, y, z] = meshgrid(1:20);
blob = @(cx) exp(-((x - cx) .^ 2 + (y - 10) .^ 2 + (z - 11) .^ 2) / 20);
[optimizer, metric] = imregconfig('monomodal');
R = imref3d([20 20 20], 2, 1, 1);
t = imregtform(blob(9), R, blob(11), R, 'translation', optimizer, metric, 'PyramidLevels', 2);
near(t.A(1:3, 4), [4; 0; 0], 0.1);

%% a fan of minimal coverage on a line gives the parallel projections back
[x, y] = meshgrid(-24:24);
P = radon(exp(-((x - 8) .^ 2 + (y + 5) .^ 2) / 50), 0:2:178);
fan = {'FanSensorGeometry', 'line', 'FanSensorSpacing', 1, 'FanCoverage', 'minimal', 'FanRotationIncrement', 2};
[back, offsets] = fan2para(para2fan(P, 80, fan{:}), 80, fan{:}, 'ParallelSensorSpacing', 1);
near(back, P(offsets + (end + 1) / 2, :), 0.3);
