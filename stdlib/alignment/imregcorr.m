function [t, peak] = imregcorr(varargin)
% Estimate the transformation that lays one image on another, by phase correlation.
%
% [t, peak] = imregcorr(moving, fixed)          peak is near 1 for a perfect match
% [...] = imregcorr(moving, fixed, type)        'similarity' (the default), 'rigid' or 'translation'
% [...] = imregcorr(moving, Rmoving, fixed, Rfixed, ...)
% [...] = imregcorr(..., 'Window', false)       without fading the borders to find rotation and scale
%
% Example:
%     I = imread('cameraman.tif');
%     t = imregcorr(I(11:210, 6:205), I, 'translation');
%     shift = t.Translation
for k = find(cellfun(@(given) isnumeric(given) && size(given, 3) == 3, varargin))
    varargin{k} = rgb2gray(varargin{k});
end
[moving, fixed, rest] = referenced_pair(varargin);
[type, options] = optional_then_named(rest, 'similarity', 'Window', true, 'Method', 'phasecorr');
type = validatestring(type, {'similarity', 'rigid', 'translation'}, '', 'The type');
validatestring(options.Method, {'phasecorr'}, '', 'Method');
cellfun(@(I) validateattributes(size(I), {'numeric'}, {'numel', 2, '>=', 4}, '', 'The size of each image'), {moving.pixels, fixed.pixels});

% The search is among the fixed image's pixels, so the moving image is first brought to their size.
to_world = world_matrix(fixed.reference);
regrid = world_matrix(moving.reference) / to_world;
[A, B] = deal(double(moving.pixels), double(fixed.pixels));
candidates = {eye(3)};
if ~strcmp(type, 'translation')
    turn = rotation_and_scale(warped(A, regrid), B, strcmp(type, 'similarity'), options.Window);
    % A spectrum cannot tell a turn from half a turn more.
    candidates = [candidates, {blkdiag(turn, 1), blkdiag(-turn, 1)}];
end
peak = -Inf;
for candidate = candidates
    [turned, origin] = warped(A, regrid * candidate{1});
    [shift, height] = phase_shift(faded(turned), faded(B), size(turned) + size(B), size(B));
    if height > peak
        [M, peak] = deal(with_translation(candidate{1}, shift - origin), height);
    end
end
t = transform_of(to_world \ M * to_world, type);
end

function [B, origin] = warped(A, M)
% The image after M, on whole pixels that are counted from just after ORIGIN.
bounds = round(findbounds(maketform('affine', M), [1 1; size(A, [2 1])]));
[origin, sides] = deal(bounds(1, :) - 1, flip(diff(bounds)) + 1);
B = reshape(values_at(A, mapped_rows(pixel_places(sides) + origin, inverted_matrix(M, true)), mean2(A)), sides);
end

function A = faded(A)
% Only the outermost pixels fade, so that a small overlap still counts but the border is no feature.
edge = @(count) sin(pi / 2 * min(min(1:count, count:-1:1) / 8, 1)) .^ 2;
A = (A - mean2(A)) .* (edge(size(A, 1))' * edge(size(A, 2)));
end

function [shift, height] = phase_shift(A, B, sides, largest)
% The x and y by which A must move to match B. Shifts beyond LARGEST wrap round to negative ones.
product = fft2(B, sides(1), sides(2)) .* conj(fft2(A, sides(1), sides(2)));
[fx, fy] = freqspace(sides);
% Damping the highest frequencies, which are mostly noise, also rounds the peak enough to fit it.
damping = ifftshift(exp(-4 * (fx .^ 2 + fy' .^ 2)));
agreement = real(ifft2(damping .* product ./ max(abs(product), realmin))) / mean2(damping);
[place, height] = subpixel_peak(circshift(agreement, sides - largest));
shift = place - 1 - flip(sides - largest);
end

function turn = rotation_and_scale(A, B, finds_scale, is_windowed)
% In log-polar coordinates both become shifts of the spectrum; Reddy and Chatterji, IEEE Trans. Image Processing 5, 1996.
ANGLES = 360;
side = 2 * max([size(A), size(B)]);
radii = logspace(log10(side / 64), log10(0.45 * side), 256)';
[across, down] = pol2cart((0:ANGLES - 1) * pi / ANGLES, radii);
spectra = {A, B};
for k = 1:2
    I = spectra{k} - mean2(spectra{k});
    if is_windowed
        I = I .* (hann(size(I, 1)) * hann(size(I, 2))');
    end
    polar = reshape(values_at(log1p(abs(fftshift(fft2(I / max(std2(I), realmin), side, side)))), [across(:), down(:)] + side / 2 + 1), size(across));
    spectra{k} = (polar - mean(polar, 2)) .* hann(numel(radii));
end
shift = phase_shift(spectra{:}, [2 * numel(radii), ANGLES], [numel(radii), ANGLES / 2]);
radians = shift(1) * pi / ANGLES;
turn = (radii(1) / radii(2)) ^ (shift(2) * finds_scale) * [cos(radians), sin(radians); -sin(radians), cos(radians)];
end
