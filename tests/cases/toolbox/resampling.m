%% imresize output sizes round up
same(size(imresize(zeros(5, 7), 0.5)), [3 4]);
same(size(imresize(zeros(5, 7, 3), 1.5)), [8 11 3]);
same(size(imresize(zeros(10, 20), [4 NaN])), [4 8]);
same(size(imresize(zeros(10, 20), [NaN 30])), [15 30]);
fails(@() imresize(zeros(4), -1));
fails(@() imresize(zeros(4), 2, 'smooth'));

%% imresize nearest picks the later pixel on a tie
A = reshape(1:36, 6, 6);
same(imresize(A, 2, 'nearest'), kron(A, ones(2)));
same(imresize(A, 0.5, 'nearest'), A(2:2:6, 2:2:6));
same(imresize(uint8(A), [2 2], 'nearest'), uint8(A([2 5], [2 5])));
same(imresize(A > 17, 3, 'nearest'), kron(double(A > 17), ones(3)) > 0);

%% imresize bilinear enlargement aligns pixel centres
near(imresize([0 4; 8 12], 2, 'bilinear'), [0 1 3 4; 2 3 5 6; 6 7 9 10; 8 9 11 12], 1e-12);
same(imresize(uint8([0 40; 80 120]), 2, 'bilinear'), uint8(10 * [0 1 3 4; 2 3 5 6; 6 7 9 10; 8 9 11 12]));
same(class(imresize(single([0 4; 8 12]), 2, 'bilinear')), 'single');
same(imresize(int16([-400 0; -400 0]), [2 4], 'bilinear'), int16([-400 -300 -100 0; -400 -300 -100 0]));

%% imresize defaults to cubic convolution, and widens the kernel when shrinking
cubic = @(t) (t <= 1) * (1.5 * t^3 - 2.5 * t^2 + 1) + (t > 1 && t < 2) * (-0.5 * t^3 + 2.5 * t^2 - 4 * t + 2);
A = mod((1:6)' * (3:9), 11);
want = axis_weights(6, 12, 2, cubic, 1) * A * axis_weights(7, 14, 2, cubic, 1)';
near(imresize(A, 2), want, 1e-10);
near(imresize(A, [12 14], 'bicubic'), want, 1e-10);
tent = @(t) max(1 - t, 0);
A = mod((1:12)' * (3:17), 13);
near(imresize(A, [6 5]), axis_weights(12, 6, 1/2, cubic, 2) * A * axis_weights(15, 5, 1/3, cubic, 3)', 1e-10);
near(imresize(A, [6 5], 'bilinear'), axis_weights(12, 6, 1/2, tent, 2) * A * axis_weights(15, 5, 1/3, tent, 3)', 1e-10);
%file axis_weights.m
function W = axis_weights(n, m, scale, kernel, stretch)
% Row i holds the weights of the N samples in output sample i; the samples mirror at both ends.
W = zeros(m, n);
for i = 1:m
    centre = (i - 0.5) / scale + 0.5;
    for j = floor(centre - 3 * stretch):ceil(centre + 3 * stretch)
        k = mod(j - 1, 2 * n);
        k = min(k, 2 * n - 1 - k) + 1;
        W(i, k) = W(i, k) + kernel(abs(centre - j) / stretch);
    end
    W(i, :) = W(i, :) / sum(W(i, :));
end
end

%% imrotate by right angles turns counterclockwise exactly
A = uint8([1 2 3; 4 5 6]);
same(imrotate(A, 90), uint8([3 6; 2 5; 1 4]));
same(imrotate(A, -90, 'bilinear'), uint8([4 1; 5 2; 6 3]));
same(imrotate(A, 180, 'bicubic', 'crop'), uint8([6 5 4; 3 2 1]));
same(imrotate(A, 720), A);
same(imrotate(cat(3, A, A + 1, A + 2), 90), uint8(cat(3, [3 6; 2 5; 1 4], [4 7; 3 6; 2 5], [5 8; 4 7; 3 6])));
fails(@() imrotate(A, 30, 'smooth'));

%% imrotate defaults to nearest neighbour
A = reshape(1:225, 15, 15);
J = imrotate(A, 20, 'nearest', 'crop');
[x, y] = meshgrid(-4:4);
rows = round(8 + x * sind(20) + y * cosd(20));
cols = round(8 + x * cosd(20) - y * sind(20));
same(J(4:12, 4:12), A(rows + 15 * (cols - 1)));
same(imrotate(A, 20), imrotate(A, 20, 'nearest', 'loose'));
same(class(imrotate(A > 99, 20)), 'logical');

%% imtransform follows a translation with its output frame
A = magic(4);
[B, xdata, ydata] = imtransform(A, maketform('affine', [1 0 0; 0 1 0; 10 -3 1]));
near(B, A, 1e-9);
near(xdata, [11 14], 1e-9);
near(ydata, [-2 1], 1e-9);

%% imtransform into a fixed frame with a fill value
A = uint8(magic(4));
T = maketform('affine', [1 0 0; 0 1 0; 2 1 1]);
want = zeros(4, 'uint8');
want(2:4, 3:4) = A(1:3, 1:2);
same(imtransform(A, T, 'nearest', 'XData', [1 4], 'YData', [1 4]), want);
want(want == 0) = 99;
same(imtransform(A, T, 'nearest', 'XData', [1 4], 'YData', [1 4], 'FillValues', 99), want);
fails(@() imtransform(A, 5));

%% makeresampler pad methods
A = [1 2 3 4; 5 6 7 8];
T = maketform('affine', [1 0 0; 0 1 0; 2 0 1]);
shifted = @(pad) imtransform(A, T, makeresampler('nearest', pad), 'XData', [1 4], 'YData', [1 2]);
same(shifted('fill'), [0 0 1 2; 0 0 5 6]);
same(shifted('replicate'), [1 1 1 2; 5 5 5 6]);
same(shifted('circular'), [3 4 1 2; 7 8 5 6]);
fails(@() makeresampler('linear', 'sideways'));

%% makeresampler fill blends with the fill value and bound does not
A = [10 20 30; 10 20 30];
T = maketform('affine', [1 0 0; 0 1 0; 0 0.5 1]);
near(tformarray(A, T, makeresampler('linear', 'fill'), [1 2], [1 2], [2 3], [], 100), [55 15 25; 55 15 25], 1e-6);
near(tformarray(A, T, makeresampler('linear', 'bound'), [1 2], [1 2], [2 3], [], 100), [100 15 25; 100 15 25], 1e-6);

%% tformarray works in subscript order and carries other dimensions along
A = reshape(1:24, 3, 4, 2);
R = makeresampler('nearest', 'fill');
T = maketform('affine', [1 0 0; 0 1 0; 1 0 1]);
same(tformarray(A, T, R, [1 2], [1 2], [3 4], [], -1), cat(1, -ones(1, 4, 2), A(1:2, :, :)));
same(tformarray(A, T, R, [2 1], [2 1], [4 3], [], -1), cat(2, -ones(3, 1, 2), A(:, 1:3, :)));
same(tformarray(uint8(A), maketform('affine', eye(3)), R, [1 2], [2 1], [3 4], [], 0), uint8(permute(A, [2 1 3])));

%% tformarray samples at the places in a map
A = [0 10 20; 30 40 50; 60 70 80];
places = cat(3, [1 1.5; 2.5 3], [1 1.5; 2 2.5]);
B = tformarray(A, [], makeresampler('linear', 'fill'), [1 2], [1 2], [], places, 0);
near(B, [0 20; 55 75], 1e-6);
same(class(B), 'double');

%% col2im puts distinct blocks back
B = reshape(1:16, 4, 4);
same(col2im(B, [2 2], [4 4], 'distinct'), [1 3 9 11; 2 4 10 12; 5 7 13 15; 6 8 14 16]);
same(col2im(uint8(B), [2 2], [3 3], 'distinct'), uint8([1 3 9; 2 4 10; 5 7 13]));
fails(@() col2im(B, [2 2], [4 4], 'diagonal'));

%% col2im reshapes one value per sliding block
same(col2im(1:6, [2 2], [3 4], 'sliding'), [1 3 5; 2 4 6]);
A = magic(5);
same(col2im(sum(im2col(A, [2 3])), [2 3], [5 5]), conv2(A, ones(2, 3), 'valid'));

%% im2col sliding walks down the columns first
A = reshape(1:9, 3, 3);
want = [1 2 4 5; 2 3 5 6; 4 5 7 8; 5 6 8 9];
same(im2col(A, [2 2]), want);
same(im2col(uint8(A), [2 2], 'sliding'), uint8(want));
same(im2col(A > 4, [3 2]), [(1:6)' (4:9)'] > 4);
fails(@() im2col(A, [2 2], 'diagonal'));

%% im2col distinct pads partial blocks
A = reshape(1:9, 3, 3);
same(im2col(A, [2 2], 'distinct'), [1 3 7 9; 2 0 8 0; 4 6 0 0; 5 0 0 0]);
same(im2col(A, 'indexed', [2 2], 'distinct'), [1 3 7 9; 2 1 8 1; 4 6 1 1; 5 1 1 1]);

%% imresize options
A = magic(6);
means = conv2(A, ones(2) / 4, 'valid');
near(imresize(A, 0.5, 'box'), means(1:2:5, 1:2:5), 1e-12);
near(imresize(A, 0.5, 'bilinear', 'Antialiasing', false), means(1:2:5, 1:2:5), 1e-12);
near(imresize(A, 1.7, {@(x) max(1 - abs(x), 0), 2}), imresize(A, 1.7, 'bilinear'), 1e-12);
same(imresize(A, 'Scale', [2 1], 'Method', 'nearest'), kron(A, [1; 1]));
near(imresize(A + 2i * A', 1.5, 'lanczos3'), imresize(A, 1.5, 'lanczos3') + 2i * imresize(A, 1.5, 'lanczos3')', 1e-12);
same(imresize(uint8(7), [2 3]), repmat(uint8(7), 2, 3));
fails(@() imresize(A, 1e9));

%% imresize of an indexed image
map = [1 0 0; 0 1 0; 0 0 1];
[Y, newmap] = imresize(uint8([0 1; 2 0]), map, 2, 'nearest', 'Colormap', 'original');
same(Y, uint8(kron([0 1; 2 0], ones(2))));
same(newmap, map);

%% imrotate interpolates a plane exactly and holds the whole image
[x, y] = meshgrid(-20:20);
for method = {'bilinear', 'bicubic'}
    J = imrotate(x, 30, method{1}, 'crop');
    near(J(11:31, 11:31), x(11:31, 11:31) * cosd(30) - y(11:31, 11:31) * sind(30), 1e-12);
end
same(size(imrotate(zeros(256), 45)), [363 363]);
same(imrotate([1 2 3 4; 5 6 7 8], 90, 'crop'), [0 3 7 0; 0 2 6 0]);

%% imtransform gives one answer for a matrix and for its function
I = im2double(picture('rgb'));
T = maketform('projective', [1.1 0.2 0.001; -0.1 0.9 0.002; 3 4 1]);
C = maketform('custom', 2, 2, @(u, ~) tformfwd(T, u), @(x, ~) tforminv(T, x), []);
for R = {'bicubic', makeresampler({'nearest', 'cubic'}, 'symmetric')}
    near(imtransform(I, T, R{1}, 'XYScale', 0.77, 'FillValues', [1 0 0.5]), ...
        imtransform(I, C, R{1}, 'XYScale', 0.77, 'FillValues', [1 0 0.5]), 1e-9);
end
same(size(imtransform(I, T, 'Size', [5 9])), [5 9 3]);

%% tformarray resamples three dimensions, and takes a sampled kernel
[i, j, k] = ndgrid(1:5);
T = maketform('affine', [eye(3); -0.5 -0.25 -1]);
B = tformarray(i + 10 * j + 100 * k, T, makeresampler({1, [1 0.5 0]}, 'bound'), 1:3, 1:3, [4 4 4], [], 0);
near(B, i(1:4, 1:4, 1:4) + 10 * j(1:4, 1:4, 1:4) + 100 * k(1:4, 1:4, 1:4) + 103, 1e-10);

%% imresize antialiases in the older way with a given filter
A = double(picture('grey'));
plain = @(A) imresize(A, [10 53], 'bilinear', 'Antialiasing', false);
same(imresize(A, [10 53], 'bilinear', 0), plain(A));
same(imresize(A, [10 53], 'bilinear', ones(3) / 9), plain(imfilter(A, ones(3) / 9, 'replicate')));
same(imresize(A, [10 53], 'bilinear', 11), plain(imfilter(A, fir1(10, 10 / 37)', 'replicate')));
