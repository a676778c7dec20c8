%% imref2d defaults to pixel centres at whole numbers
R = imref2d([4 6]);
same([R.XWorldLimits R.YWorldLimits], [0.5 6.5 0.5 4.5]);
same([R.ImageSize R.PixelExtentInWorldX R.ImageExtentInWorldY], [4 6 1 4]);
same(R.XIntrinsicLimits, [0.5 6.5]);

%% imref2d converts between world and pixel coordinates
R = imref2d([4 10], [100 120], [0 2]);
near([R.PixelExtentInWorldX R.PixelExtentInWorldY], [2 0.5], 1e-12);
[x, y] = intrinsicToWorld(R, [1 10], [1 4]);
near([x y], [101 119 0.25 1.75], 1e-12);
[x, y] = worldToIntrinsic(R, 110, 1);
near([x y], [5.5 2.5], 1e-12);
[r, c] = worldToSubscript(R, [104.5 130], [1.9 1]);
same([r c], [4 NaN 3 NaN]);
same(contains(R, [101 99], [1 1]), [true false]);

%% imref3d and affine3d add a third axis
R = imref3d([4 6 8]);
same([R.XWorldLimits R.ZWorldLimits], [0.5 6.5 0.5 8.5]);
t = affine3d([2 0 0 0; 0 1 0 0; 0 0 3 0; 1 2 3 1]);
[x, y, z] = transformPointsForward(t, 1, 1, 1);
near([x y z], [3 3 6], 1e-12);

%% affine2d multiplies row vectors
t = affine2d([2 1 0; 0 3 0; 5 -1 1]);
near(transformPointsForward(t, [1 1; 0 2]), [7 3; 5 5], 1e-12);
[u, v] = transformPointsInverse(t, 7, 3);
near([u v], [1 1], 1e-12);
back = invert(t);
near(back.T * t.T, eye(3), 1e-12);

%% affine2d starts as the identity and rejects other last columns
t = affine2d();
same(t.T, eye(3));
same(t.Dimensionality, 2);
fails(@() affine2d([1 0 5; 0 1 0; 0 0 1]));

%% the premultiplying transforms hold their matrix in A
t = rigidtform2d(90, [3 4]);
near(t.A, [0 -1 3; 1 0 4; 0 0 1], 1e-12);
near(transformPointsForward(t, [1 0]), [3 5], 1e-12);
t = simtform2d(2, 30, [1 -1]);
near(t.A, [sqrt(3) -1 1; 1 sqrt(3) -1; 0 0 1], 1e-12);
near([t.Scale t.RotationAngle t.Translation], [2 30 1 -1], 1e-10);
t = invert(transltform2d(5, -2));
near(t.Translation, [-5 2], 1e-12);
fails(@() affinetform2d([1 0 0; 0 1 0; 5 0 1]));

%% projective2d and rigid2d multiply row vectors
near(transformPointsForward(projective2d([1 0 0.5; 0 1 0; 0 0 1]), [2 6]), [1 3], 1e-12);
t = rigid2d([0 1; -1 0], [3 4]);
near(t.T, [0 1 0; -1 0 0; 3 4 1], 1e-12);

%% affineOutputView has three bounds styles
t = affinetform2d([2 0 10; 0 2 0; 0 0 1]);
R = affineOutputView([20 30], t, 'BoundsStyle', 'FollowOutput');
near([R.ImageSize R.XWorldLimits R.YWorldLimits], [40 60 11 71 1 41], 1e-9);
R = affineOutputView([20 30], t, 'BoundsStyle', 'SameAsInput');
near([R.ImageSize R.XWorldLimits], [20 30 0.5 30.5], 1e-9);
R = affineOutputView([20 30], t);
same(R.ImageSize, [20 30]);

%% fitgeotrans fits an affine map by least squares
moving = [0 0; 10 1; 3 12; 8 9; -4 5];
T = [1.2 0.3 0; -0.4 0.9 0; 7 -2 1];
t = fitgeotrans(moving, [moving ones(5, 1)] * T(:, 1:2), 'affine');
same(class(t), 'affine2d');
near(t.T, T, 1e-9);
fails(@() fitgeotrans(moving(1:2, :), moving(1:2, :), 'affine'));

%% fitgeotform2d returns the newer classes
t = fitgeotform2d([0 0; 1 0; 0 1], [5 5; 5 7; 3 5], 'similarity');
same(class(t), 'simtform2d');
near(t.A, [0 -2 5; 2 0 5; 0 0 1], 1e-9);
t = fitgeotform2d([0 0; 1 0; 0 1], [1 1; 3 1; 2 4], 'affine');
same(class(t), 'affinetform2d');
near(t.A, [2 1 1; 0 3 1; 0 0 1], 1e-9);

%% axes2pix maps axis coordinates to pixels
near(axes2pix(11, [100 200], [100 130 200]), [1 4 11], 1e-12);
near(axes2pix(5, [1 5], 2.5), 2.5, 1e-12);

%% setting one property of a transformation keeps the others
t = simtform2d(2, 30, [1 -1]);
t.RotationAngle = 90;
t.Scale = 3;
t.Translation(2) = 5;
near(t.A, [0 -3 1; 3 0 5; 0 0 1], 1e-12);
near(t.T, t.A', 0);
same([isSimilarity(t), isRigid(t), isTranslation(t)], [true false false]);
fails(@() rigidtform2d(t));
fails(@() affine2d(zeros(3, 2)));

%% outputLimits bounds the mapped box
[x, y] = outputLimits(rigidtform2d(90, [10 0]), [0 4], [0 2]);
near([x y], [8 10 0 4], 1e-12);

%% affineOutputView centres a rotation and lets a translation move
R = affineOutputView([20 30], rigidtform2d(180, [5 0]));
near([R.XWorldLimits, R.YWorldLimits], [-30.5 -0.5 -20.5 -0.5], 1e-12);

%% fitgeotrans fits projective and bending maps
[x, y] = meshgrid(0:10:40);
fixed = [x(:) y(:)];
t = projective2d([1.1 0.1 0.002; -0.2 0.9 0.004; 3 8 1]);
moving = transformPointsInverse(t, fixed);
near(fitgeotrans(moving, fixed, 'projective').T, t.T, 1e-9);
probe = @(varargin) transformPointsInverse(fitgeotform2d(moving, fixed, varargin{:}), [25 20]);
near(probe('polynomial', 4), transformPointsInverse(t, [25 20]), 1e-3);
near(probe('lwm', 12), transformPointsInverse(t, [25 20]), 0.02);
near(probe('pwl'), mean(transformPointsInverse(t, [20 20; 30 20])), 1e-10);

%% imref3d takes a size for its voxels
R = imref3d([4 6 8], 2, 3, 4);
same([R.XWorldLimits, R.YWorldLimits, R.ZWorldLimits], [1 13 1.5 13.5 2 34]);
[r, c, p] = worldToSubscript(R, 12, 3, 8.1);
same([r c p], [1 6 2]);
fails(@() imref2d([4 6], [2 1], [0 1]));
