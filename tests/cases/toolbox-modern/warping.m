%% imtranslate moves right and down, filling with zero
I = uint8([1 2 3; 4 5 6; 7 8 9]);
same(imtranslate(I, [1 0]), uint8([0 1 2; 0 4 5; 0 7 8]));
same(imtranslate(I, [-1 2], 'FillValues', 99), uint8([99 99 99; 99 99 99; 2 3 99]));

%% imtranslate interpolates linearly
[x, y] = meshgrid(1:8, 1:7);
J = imtranslate(3 * x + 10 * y, [0.25 -0.5]);
near(J(2:6, 2:7), 3 * x(2:6, 2:7) + 10 * y(2:6, 2:7) + 4.25, 1e-5);

%% imtranslate with the full view grows the image
I = uint8([1 2; 3 4]);
same(imtranslate(I, [2 1], 'OutputView', 'full'), uint8([0 0 0 0; 0 0 1 2; 0 0 3 4]));
same(imtranslate(I, [-1 0], 'OutputView', 'full'), uint8([1 2 0; 3 4 0]));

%% imwarp follows a translation unless given a view
I = picture('grey');
shift = affine2d([1 0 0; 0 1 0; 4 2 1]);
[J, R] = imwarp(I, shift);
same(J, I);
near([R.XWorldLimits R.YWorldLimits], [4.5 57.5 2.5 39.5], 1e-9);
want = 7 * ones(37, 53, 'uint8');
want(3:end, 5:end) = I(1:35, 1:49);
same(imwarp(I, shift, 'OutputView', imref2d([37 53]), 'FillValues', 7), want);

%% imwarp turns and enlarges
I = picture('rgb');
same(imwarp(I, affine2d([0 1 0; -1 0 0; 0 0 1])), permute(I(end:-1:1, :, :), [2 1 3]));
J = imwarp(magic(4), affinetform2d([3 0 0; 0 2 0; 0 0 1]), 'nearest');
want = kron(magic(4), ones(2, 3));
same(size(J), [8 12]);
same(J(2:7, 3:10), want(2:7, 3:10));

%% imwarp samples at the inverse of a projective map
[x, y] = meshgrid(1:40, 1:30);
A = [1.1 0.1 -2; -0.05 1.2 1; 0.002 0.001 1];
J = imwarp(2 * x + 5 * y, projtform2d(A), 'OutputView', imref2d([30 40]));
for p = [10 12; 25 20; 18 7]'
    q = A \ [p; 1];
    near(J(p(2), p(1)), [2 5 0] * q / q(3), 1e-3);
end

%% impyramid halves and doubles
I = double(picture('grey'));
J = impyramid(I, 'reduce');
same(size(J), [19 27]);
w = [1 4 6 4 1] / 16;
smooth = conv2(w, w, I, 'same');
near(J(2:18, 2:26), smooth(3:2:35, 3:2:51), 1e-9);
same(size(impyramid(uint8(J), 'expand')), [37 53]);

%% imresize3 resizes all three dimensions
V = uint8(reshape(1:24, 2, 3, 4));
same(imresize3(V, 2, 'nearest'), V(ceil((1:4) / 2), ceil((1:6) / 2), ceil((1:8) / 2)));
[~, ~, z] = ndgrid(1:4, 1:4, 1:6);
J = imresize3(z, [4 4 12], 'linear');
near(squeeze(J(2, 2, 2:11)), (1.25:0.5:5.75)', 1e-6);

%% imwarp and imtranslate move volumes, and follow a field
V = reshape(1:60, 3, 4, 5);
want = zeros(3, 4, 5);
want(:, 2:4, 3:5) = V(:, 1:3, 1:3);
same(imtranslate(V, [1 0 2]), want);
same(imwarp(V, affine3d([0 1 0 0; 1 0 0 0; 0 0 1 0; 0 0 0 1])), permute(V, [2 1 3]));
same(imwarp(magic(3), cat(3, ones(3), zeros(3)), 'FillValues', -1), [1 6 -1; 5 7 -1; 9 2 -1]);

%% imwarp works in world units
[B, RB] = imwarp(magic(4), imref2d([4 4], [0 8], [0 8]), affine2d([1 0 0; 0 1 0; 2 0 1]));
same(B, magic(4));
near(RB.XWorldLimits, [2 10], 1e-12);

%% impyramid expands by the binomial kernel
near(impyramid([0 0 8 0 0], 'expand'), [0 0 1 4 6 4 1 0 0], 1e-12);
