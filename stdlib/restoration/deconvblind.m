function [J, PSF] = deconvblind(I, first_PSF, varargin)
% Deblur an image and estimate its blur, by maximum likelihood.
%
% [J, PSF] = deconvblind(I, guess)    the PSF keeps the size and the zeros of the guess
% [J, PSF] = deconvblind(I, guess, count, damping, weight, readout)    as for deconvlucy
% [J, PSF] = deconvblind(..., fun, P1, ...)    replaces the PSF by fun(PSF, P1, ...) after each iteration
% [C, P] = deconvblind({I}, {guess}, ...)      cell arrays: C{2} and P{2} are the results, and
%                                              deconvblind(C, P, ...) goes on from there
%
% Example:
%     blurred = imfilter(imread('pout.tif'), fspecial('gaussian', 5, 1), 'circular', 'conv');
%     [J, PSF] = deconvblind(blurred, ones(5), 5);
narginchk(2, Inf);
if iscell(I) ~= iscell(first_PSF)
    error('images:deconvblind:cellMismatch', 'The image and the PSF must both be cell arrays, or neither.');
end
numbers = find([~cellfun(@(given) isnumeric(given) || islogical(given), varargin), true], 1) - 1;
[count, damping, weight, readout] = with_defaults(varargin(1:numbers), 10, 0, 1, 0);
constrain = @(P) P;
if numbers < numel(varargin)
    constrain = callback_with(varargin{numbers + 1}, varargin(numbers + 2:end));
end
[given, given_PSF] = deal(first_of_state(I), first_of_state(first_PSF));
[start, restore] = blurred_image(given, given_PSF);
model = photon_model(given, count, damping, weight, readout);
scene = iteration_track(I, start);
blur = iteration_track(first_PSF, normalised(double(given_PSF)));
weights = fftn(model.weight + zeros(size(start)));
% Each iteration is a Lucy-Richardson step for the image and one for the PSF; Holmes, JOSA A 9, 1992.
for k = 1:count
    reportprogress('Deblurring', (k - 1) / count);
    [guess, PSF_guess] = deal(extrapolated(scene), normalised(extrapolated(blur)));
    ratio = fftn(photon_ratio(model, real(ifftn(psf2otf(PSF_guess, size(start)) .* fftn(guess)))));
    [by_PSF, by_scene] = deal(conj(psf2otf(blur.current, size(start))), conj(fftn(scene.current)));
    scene = advanced(scene, guess, max(guess .* real(ifftn(by_PSF .* ratio)) ./ (real(ifftn(by_PSF .* weights)) + sqrt(eps)), 0));
    gather = @(spectrum) real(otf2psf(by_scene .* spectrum, size(given_PSF)));
    PSF = constrain(normalised(max(PSF_guess .* gather(ratio) ./ (gather(weights) + sqrt(eps)), 0)));
    if ~isequal(size(PSF), size(given_PSF))
        error('images:deconvblind:invalidConstraint', 'The function must return a PSF of the size that it was given.');
    end
    blur = advanced(blur, PSF_guess, PSF);
end
reportprogress('', []);
if iscell(I)
    [J, PSF] = deal(track_as_state(given, scene), track_as_state(given_PSF, blur));
else
    J = restore(scene.current);
end
end

function PSF = normalised(PSF)
PSF = PSF / max(sum(PSF(:)), realmin);
end
