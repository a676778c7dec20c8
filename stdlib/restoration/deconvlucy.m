function J = deconvlucy(I, PSF, varargin)
% Deblur an image by accelerated Lucy-Richardson iteration.
%
% J = deconvlucy(I, PSF)
% J = deconvlucy(I, PSF, count, damping, weight, readout, subsample)    [] takes a default
%     count       the number of iterations; 10
%     damping     pixels that fit to within this many deviations are left alone; 0
%     weight      how far each pixel is trusted; 0 leaves it out
%     readout     the background and the variance of the camera's noise; 0
%     subsample   how much finer the PSF's grid is than the image's; 1
% C = deconvlucy({I}, ...)    a cell array: C{2} is the result, and deconvlucy(C, ...) goes on from there
%
% Example:
%     PSF = fspecial('gaussian', 7, 2);
%     J = deconvlucy(imfilter(imread('pout.tif'), PSF, 'circular', 'conv'), PSF, 5);
narginchk(2, 7);
[count, damping, weight, readout, fineness] = with_defaults(varargin, 10, 0, 1, 0, 1);
validateattributes(fineness, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The subsampling');
factors = 1 + (double(fineness) - 1) * (size(PSF) > 1);
refine = @(A) A;
if fineness > 1
    repeats = num2cell(factors);
    refine = @(A) repelem(A, repeats{:});
end
given = first_of_state(I);
[start, restore] = blurred_image(refine(given), PSF);
model = photon_model(given, count, damping, weight, readout);
track = iteration_track(I, start);
[blur, gather] = circular_blurs(double(PSF), size(start));
if isscalar(model.weight)
    scale = model.weight * sum(double(PSF(:))) + sqrt(eps);
else
    scale = gather(refine(model.weight)) + sqrt(eps);
end
for k = 1:count
    reportprogress('Deblurring', (k - 1) / count);
    guess = extrapolated(track);
    ratio = refine(photon_ratio(model, binned(blur(guess), factors)));
    track = advanced(track, guess, max(guess .* gather(ratio) ./ scale, 0));
end
reportprogress('', []);
if iscell(I)
    J = track_as_state(given, track);
else
    J = restore(track.current);
end
end

function [blur, gather] = circular_blurs(PSF, sides)
% Convolution with the PSF and its transpose, by whichever way is quicker.
LARGEST_DIRECT = 170;
if numel(PSF) <= LARGEST_DIRECT
    % Odd sides give correlation and convolution the same centre.
    places = arrayfun(@(n) 1:n, size(PSF), 'UniformOutput', false);
    kernel = zeros(2 * floor(size(PSF) / 2) + 1);
    kernel(places{:}) = PSF;
    blur = @(A) imfilter(A, kernel, 'circular', 'conv');
    gather = @(A) imfilter(A, kernel, 'circular');
else
    H = psf2otf(PSF, sides);
    transposed = conj(H);
    blur = @(A) real(ifftn(H .* fftn(A)));
    gather = @(A) real(ifftn(transposed .* fftn(A)));
end
end

function A = binned(A, factors)
for dim = find(factors > 1)
    [columns, restore] = as_columns(A, dim);
    A = restore(reshape(mean(reshape(columns, factors(dim), []), 1), [], size(columns, 2)));
end
end
