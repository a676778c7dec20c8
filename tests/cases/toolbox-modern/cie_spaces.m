%% rgb2lab of the primaries
near(rgb2lab([1 1 1; 0 0 0; 1 0 0; 0 0 1]), [100 0 0; 0 0 0; 53.24 80.09 67.20; 32.30 79.19 -107.86], 0.02);

%% rgb2lab with another space or white
near(rgb2lab([0.2 0.3 0.4], 'ColorSpace', 'adobe-rgb-1998'), [30.1783 -5.6902 -20.8223], 0.01);
near(rgb2lab([0.2 0.3 0.4], 'WhitePoint', 'd50'), [31.3294 -4.0732 -18.1750], 0.01);

%% lab2rgb leaves colours outside the gamut unclipped
near(lab2rgb([80 -130 85]), [-0.6209 0.9537 -0.1927], 1e-3);
near(lab2rgb([70 5 10]), [0.7359 0.6566 0.6010], 5e-4);

%% rgb2xyz, xyz2rgb, xyz2lab and lab2xyz use D65
near(rgb2xyz([1 1 1; 1 0 0]), [0.9505 1 1.0888; 0.4124 0.2126 0.0193], 3e-4);
near(xyz2rgb([0.25 0.4 0.1]), [0.4174 0.7434 0.2152], 5e-4);
near(xyz2lab([0.25 0.4 0.1]), [69.4695 -48.0439 57.1259], 0.02);
near(lab2xyz([50 10 -5]), [0.1942 0.1842 0.2282], 2e-4);

%% rgb2lin and lin2rgb follow the sRGB curve
near(rgb2lin([0 0.02 0.5 1]), [0, 0.02 / 12.92, (0.555 / 1.055)^2.4, 1], 1e-6);
near(lin2rgb([0.001 0.25]), [0.01292, 1.055 * 0.25^(1 / 2.4) - 0.055], 1e-6);
same(rgb2lin(uint8([0 128 255])), uint8([0 55 255]));
near(rgb2lin(0.5, 'ColorSpace', 'adobe-rgb-1998'), 0.5^(563 / 256), 1e-6);

%% demosaic corrects by the gradient
J = demosaic(repmat(uint8([200 120; 120 40]), 6, 6), 'rggb');
same(J(3:10, 3:10, :), repmat(uint8(cat(3, 200, 120, 40)), 8, 8));
I = 100 * ones(12, 'uint8');
I(7, 7) = 180;
J = demosaic(I, 'rggb');
near(J(7, 7, :), cat(3, 180, 140, 160), 1);

%% each RGB space comes back from L*a*b*
I = picture('rgb');
for space = {'srgb', 'adobe-rgb-1998', 'prophoto-rgb', 'linear-rgb'}
    options = {'ColorSpace', space{1}, 'WhitePoint', 'a'};
    same(lab2rgb(rgb2lab(I, options{:}), options{:}, 'OutputType', 'uint8'), I);
end
same(rgb2lab(cat(4, I, I / 2)), cat(4, rgb2lab(I), rgb2lab(I / 2)));

%% demosaic of a flat colour in each alignment
for alignment = {'gbrg', 'grbg', 'bggr', 'rggb'}
    [~, planes] = ismember(reshape(alignment{1}, 2, 2)', 'rgb');
    same(demosaic(repmat(uint16(1000 * planes), 3, 4), alignment{1}), repmat(uint16(cat(3, 1000, 2000, 3000)), 6, 8));
end

%% imapplymatrix mixes planes
I = picture('rgb');
same(imapplymatrix([0 0 1; 1 1 0], I), cat(3, I(:, :, 3), I(:, :, 1) + I(:, :, 2)));
same(imapplymatrix([1 -1 0], I, 5, 'double'), double(I(:, :, 1)) - double(I(:, :, 2)) + 5);
