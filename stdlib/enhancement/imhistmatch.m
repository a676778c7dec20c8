function [J, hgram] = imhistmatch(I, reference, varargin)
% Give an image the histogram of another.
%
% J = imhistmatch(I, reference)          plane by plane; a grey reference serves every plane
% J = imhistmatch(I, reference, bins)    with this many levels; 64 by default
% J = imhistmatch(..., 'Method', 'polynomial')   through a smooth curve, which leaves no bands; otherwise 'uniform'
% [J, hgram] = imhistmatch(...)          also gives the reference's histogram, a row for each plane
%
% Example:
%     I = imread('pout.tif');
%     J = imhistmatch(I, histeq(I));
classes = {'uint8', 'uint16', 'int16', 'single', 'double'};
validateattributes(I, classes, {'real', '3d', 'nonempty'}, '', 'I');
validateattributes(reference, classes, {'real', '3d', 'nonempty'}, '', 'The reference');
if ~any(size(reference, 3) == [1 size(I, 3)])
    error('images:imhistmatch:invalidReference', 'The reference must have one plane, or as many as I.');
end
[bins, pairs] = leading_numbers(varargin, 64);
validateattributes(bins, {'numeric'}, {'scalar', 'integer', '>', 1}, '', 'The number of bins');
options = named_options(pairs, 'Method', 'uniform');
is_smooth = strcmp(validatestring(options.Method, {'uniform', 'polynomial'}, '', 'Method'), 'polynomial');

hgram = zeros(size(reference, 3), bins);
for k = 1:size(reference, 3)
    hgram(k, :) = imhist(reference(:, :, k), bins);
end
J = I;
for k = 1:size(I, 3)
    target = hgram(min(k, end), :);
    if is_smooth
        J(:, :, k) = smoothly_matched(I(:, :, k), target);
    else
        J(:, :, k) = histeq(I(:, :, k), target);
    end
end
end

function J = smoothly_matched(I, target)
% A monotone cubic through the matching quantiles of the two histograms.
centres = linspace(0, 1, numel(target));
middles = @(counts) (cumsum(counts) - counts / 2) / sum(counts);
own = middles(imhist(I, numel(target))');
shares = middles(target);
is_used = target > 0;
matched = interp1([-1, shares(is_used), 2], centres([find(is_used, 1), find(is_used), find(is_used, 1, 'last')]), own);
J = interp1(centres, matched, min(max(im2double(I(:)), 0), 1), 'pchip');
J = feval(['im2' class(I)], reshape(J, size(I)));
end
