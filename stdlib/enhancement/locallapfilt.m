function B = locallapfilt(I, sigma, alpha, varargin)
% Strengthen or smooth an image's detail without haloes at its edges.
%
% B = locallapfilt(I, sigma, alpha)         differences up to sigma, from 0 to 1, are detail;
%                                           an alpha below 1 strengthens it, and one above 1 smooths it
% B = locallapfilt(I, sigma, alpha, beta)   a beta below 1 also compresses the larger differences
% B = locallapfilt(..., Name, Value)
%     'ColorMode'            'luminance' (the default), or 'separate' for each plane by itself
%     'NumIntensityLevels'   more are slower and more exact; 'auto' by default
%
% The method is that of Aubry, Paris, Hasinoff, Kautz and Durand, "Fast local Laplacian filters", 2014.
%
% Example:
%     B = locallapfilt(imread('pout.tif'), 0.2, 0.5);
narginchk(3, 8);
validateattributes(I, {'numeric'}, {'real', '3d', 'nonempty'}, '', 'I');
[beta, pairs] = leading_numbers(varargin, 1);
validateattributes(sigma, {'numeric'}, {'scalar', 'nonnegative', 'finite'}, '', 'sigma');
validateattributes(alpha, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'alpha');
validateattributes(beta, {'numeric'}, {'scalar', 'nonnegative', 'finite'}, '', 'beta');
options = named_options(pairs, 'ColorMode', 'luminance', 'NumIntensityLevels', 'auto');
by_luminance = strcmp(validatestring(options.ColorMode, {'luminance', 'separate'}, '', 'ColorMode'), 'luminance');
count = options.NumIntensityLevels;
if isnumeric(count)
    validateattributes(count, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'NumIntensityLevels');
else
    validatestring(count, {'auto'}, '', 'NumIntensityLevels');
    count = round(interp1([0.1 0.9], [50 16], min(max(double(alpha), 0.1), 0.9)));
end

remap = @(difference) remapped(difference, single(sigma), single(alpha), single(beta));
range = getrangefromclass(I);
B = (single(I) - range(1)) / diff(range);
if by_luminance && size(B, 3) == 3
    gray = rgb2gray(B);
    B = B .* (filtered(gray, remap, double(count)) ./ (gray + eps('single')));
else
    for k = 1:size(B, 3)
        B(:, :, k) = filtered(B(:, :, k), remap, double(count));
    end
end
B = cast(B * diff(range) + range(1), class(I));
end

function B = filtered(I, remap, count)
% Each coefficient of the Laplacian pyramid is taken from copies of I remapped about the levels nearest its own.
[low, high] = bounds(I(:));
B = I;
if low == high
    return
end
if count == 1
    B = (low + high) / 2 + remap(I - (low + high) / 2);
    return
end
own = pyramid(I);
result = [cellfun(@(level) zeros(size(level), 'single'), own(1:end - 1), 'UniformOutput', false), own(end)];
step = (high - low) / (count - 1);
for level = low + (0:count - 1) * step
    copy = pyramid(remap(I - level));
    for k = 1:numel(own) - 1
        detail = copy{k} - imresize(copy{k + 1}, size(copy{k}), 'bilinear');
        result{k} = result{k} + max(1 - abs(own{k} - level) / step, 0) .* detail;
    end
end
B = result{end};
for k = numel(result) - 1:-1:1
    B = result{k} + imresize(B, size(result{k}), 'bilinear');
end
end

function levels = pyramid(I)
levels = {I};
while min(size(levels{end})) > 2
    levels{end + 1} = imresize(levels{end}, ceil(size(levels{end}) / 2), 'bilinear');
end
end

function difference = remapped(difference, sigma, alpha, beta)
magnitude = abs(difference);
is_detail = magnitude < sigma;
small = magnitude(is_detail);
detail = sigma * (small / sigma).^alpha;
if alpha < 1
    % Differences of a hundredth are taken for noise, which is not to be strengthened.
    share = min(max(small / 0.01 - 1, 0), 1);
    detail = small + share.^2 .* (3 - 2 * share) .* (detail - small);
end
magnitude = sigma + beta * (magnitude - sigma);
magnitude(is_detail) = detail;
difference = sign(difference) .* magnitude;
end
