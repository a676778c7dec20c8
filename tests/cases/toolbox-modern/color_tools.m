%% whitepoint defaults to the ICC white
near(whitepoint, [0.9642 1 0.8249], 1e-4);
near(whitepoint('d65'), [0.9504 1 1.0888], 2e-4);
near(whitepoint('a'), [1.0985 1 0.3558], 2e-4);

%% lab2uint8, lab2uint16 and lab2double use the ICC encodings
same(lab2uint8([100 0 0; 20 -128 127]), uint8([255 128 128; 51 0 255]));
same(lab2uint16([100 0 0; 50 -128 1]), uint16([65280 32768 32768; 32640 0 33024]));
near(lab2double(uint8([51 0 255])), [20 -128 127], 1e-12);

%% makecform srgb2lab is relative to the ICC white
near(applycform([1 1 1; 1 0 0; 0 0 0], makecform('srgb2lab')), [100 0 0; 54.29 80.81 69.89; 0 0 0], 0.15);

%% applycform encodes a uint8 result
lab = applycform(uint8(cat(3, [255 0 255], [255 0 0], [255 0 0])), makecform('srgb2lab'));
same(class(lab), 'uint8');
near(lab, cat(3, [255 0 138], [128 128 209], [128 128 198]), 1);

%% makecform between the CIE spaces
near(applycform([50 3 4], makecform('lab2lch')), [50 5 atand(4 / 3)], 1e-6);
near(applycform([0.2 0.3 0.5], makecform('xyz2xyl')), [0.2 0.3 0.3], 1e-9);
near(applycform(whitepoint / 8, makecform('xyz2lab')), [42 0 0], 1e-3);
fails(@() makecform('srgb2nothing'));

%% deltaE is the distance in Lab
d = deltaE(uint8([255 0 0]), uint8([255 10 50]));
same(class(d), 'single');
near(d, 18.6206, 0.01);
near(deltaE(cat(3, [50 10], [0 0], [0 0]), cat(3, [52 10], [3 0], [6 1]), 'isInputLab', true), [7 1], 1e-6);

%% chromadapt makes the illuminant neutral
light = [0.8 0.7 0.5];
J = chromadapt(repmat(reshape(light, 1, 1, 3), 2, 2), light);
same(size(J), [2 2 3]);
assert(max(J(:)) - min(J(:)) < 0.01 && min(J(:)) > 0.4);

%% imflatfield removes slow shading
[x, y] = meshgrid(1:160);
I = (0.3 + 0.003 * x) .* (1 + 0.1 * (-1).^(x + y));
J = imflatfield(I, 10);
same(size(J), size(I));
near(mean2(J(:, 31:50)) / mean2(J(:, 111:130)), 1, 0.03);
near(J(80, 80) / J(81, 80), 1.1 / 0.9, 0.02);
near(mean2(J), mean2(I), 0.03);

%% tonemap compresses four decades into uint8
hdr = repmat(single(logspace(-2, 2, 128)), [64 1 3]);
J = tonemap(hdr);
same(class(J), 'uint8');
same(size(J), [64 128 3]);
level = @(c) mean2(J(:, c, 2));
assert(level(1:16) + 15 < level(57:72) && level(57:72) + 15 < level(113:128));

%% each conversion of makecform has its reverse
colors = 0.2 + 0.6 * rand(5, 3);
for pair = ["srgb", "srgb", "xyz", "lab", "xyz", "xyz", "xyz"; "lab", "xyz", "lab", "lch", "xyl", "uvl", "upvpl"]
    near(applycform(applycform(colors, makecform(join(pair, '2'))), makecform(join(flip(pair), '2'))), colors, 1e-9);
end
near(applycform(whitepoint('a'), makecform('adapt', 'WhiteStart', whitepoint('a'), 'WhiteEnd', whitepoint)), whitepoint, 1e-12);

%% the illuminant of a grey scene is found
light = [0.9 0.7 0.4];
I = im2double(imread('coins.png')) .* reshape(light, 1, 1, 3);
near([colorangle(illumgray(I), light), colorangle(illumwhite(I, 5), light), colorangle([1 0 0], [2 2 0])], [0 0 45], 1e-6);
[r, ~, b] = imsplit(I);
near(r * 0.4, b * 0.9, 1e-12);

%% decorrstretch meets its targets without correlation
S = reshape(decorrstretch(im2double(imread('onion.png')), 'TargetMean', 0.5, 'TargetSigma', [0.1 0.2 0.3]), [], 3);
near([mean(S); cov(S)], [0.5 0.5 0.5; diag([0.01 0.04 0.09])], 1e-9);

%% imreducehaze comes closer to the clear scene, and imlocalbrighten lifts shadows most
I = im2double(imread('onion.png'));
hazy = 0.5 * I + 0.45;
assert(immse(imreducehaze(hazy, 'AtmosphericLight', [0.9 0.9 0.9], 'ContrastEnhancement', 'none'), I) < 0.2 * immse(hazy, I));
near(imreducehaze(hazy, 0), hazy, 1e-12);
dark = im2double(imread('tire.tif'));
gain = imlocalbrighten(dark) ./ dark;
assert(mean(gain(dark > 0 & dark < 0.1)) > 3 && mean(gain(dark > 0.7)) < 1.5);
