function J = deconvwnr(I, PSF, noise, signal)
% Deblur an image with the Wiener filter.
%
% J = deconvwnr(I, PSF)                 without noise: the inverse filter
% J = deconvwnr(I, PSF, nsr)            the ratio of noise to signal power: a scalar, or one for each frequency
% J = deconvwnr(I, PSF, ncorr, icorr)   the autocorrelations of the noise and the true image: arrays, a
%                                       profile that holds in every direction, or scalar powers
%
% Example:
%     PSF = fspecial('motion', 9, 30);
%     J = deconvwnr(imfilter(imread('pout.tif'), PSF, 'circular', 'conv'), PSF, 0.002);
narginchk(2, 4);
[I, restore] = blurred_image(I, PSF);
if nargin == 4
    [noise, signal] = deal(power_spectrum(noise, PSF, size(I)), power_spectrum(signal, PSF, size(I)));
elseif nargin == 2 || isempty(noise)
    [noise, signal] = deal(0, 1);
elseif isscalar(noise) || isequal(size(noise), size(I))
    [noise, signal] = deal(double(noise), 1);
else
    error('images:deconvwnr:invalidNSR', 'The noise-to-signal ratio must be a scalar or have the size of the image.');
end
H = psf2otf(PSF, size(I));
J = restore(real(ifftn(fftn(I) .* conj(H) .* signal ./ max(abs(H) .^ 2 .* signal + noise, sqrt(eps)))));
end

function spectrum = power_spectrum(correlation, PSF, sides)
validateattributes(correlation, {'numeric'}, {'real', 'finite', 'nonempty'}, '', 'An autocorrelation');
correlation = double(correlation);
if isscalar(correlation)
    spectrum = abs(correlation);
    return
elseif nnz(size(correlation) > 1) == 1
    correlation = turned(correlation(:), find(size(PSF) > 1));
end
spectrum = abs(psf2otf(correlation, sides));
end

function A = turned(profile, dims)
% The array that has this profile along each of the dimensions, turned about its peak.
[~, peak] = max(profile);
offsets = (1:numel(profile))' - peak;
if isscalar(dims)
    A = reshape(profile, [ones(1, dims - 1), numel(profile), 1]);
    return
end
squares = 0;
for dim = dims
    squares = squares + reshape(offsets .^ 2, [ones(1, dim - 1), numel(offsets), 1]);
end
A = reshape(interp1(offsets, profile, -sqrt(squares(:)), 'linear', 0), size(squares));
end
