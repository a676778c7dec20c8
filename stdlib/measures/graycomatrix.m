function [counts, scaled] = graycomatrix(I, varargin)
% Count how often each pair of grey levels lies side by side.
%
% counts = graycomatrix(I)         counts(i, j) is how often level j lies to the right of level i
% [counts, scaled] = graycomatrix(I, Name, Value)   scaled holds each pixel's level
%     'Offset'       a row [down right] for each page of counts; [0 1] by default
%     'NumLevels'    8 by default, and 2 for a binary image
%     'GrayLimits'   the values that the levels span; by default the class's range, and for [] the image's
%     'Symmetric'    whether each pair also counts in the other order; false by default
%
% Example:
%     counts = graycomatrix(imread('pout.tif'), 'Offset', [0 1; -1 0]);
validateattributes(I, {'numeric', 'logical'}, {'real', '2d'}, '', 'I');
options = named_options(varargin, 'Offset', [0 1], 'NumLevels', 8 - 6 * islogical(I), ...
    'GrayLimits', getrangefromclass(I), 'Symmetric', false);
validateattributes(options.Offset, {'numeric'}, {'integer', '2d', 'ncols', 2}, '', 'Offset');
validateattributes(options.NumLevels, {'numeric'}, {'scalar', 'positive', 'integer'}, '', 'NumLevels');
validateattributes(options.Symmetric, {'logical', 'numeric'}, {'scalar'}, '', 'Symmetric');
[offsets, levels, limits] = deal(double(options.Offset), double(options.NumLevels), double(options.GrayLimits));
if isempty(limits)
    limits = double([min(I(:)) max(I(:))]);
end
validateattributes(limits, {'numeric'}, {'real', 'numel', 2}, '', 'GrayLimits');

scaled = ones(size(I));
if limits(1) ~= limits(2)
    slope = levels / (limits(2) - limits(1));
    scaled = min(max(floor(slope * double(I) + (1 - slope * limits(1))), 1), levels);
end
if any(isnan(I(:)))
    warning('images:graycomatrix:scaledImageContainsNan', 'Pairs with a NaN are not counted.');
    scaled(isnan(I)) = NaN;
end
counts = zeros(levels, levels, size(offsets, 1));
for k = 1:size(offsets, 1)
    rows = max(1, 1 - offsets(k, 1)):min(size(I, 1), size(I, 1) - offsets(k, 1));
    cols = max(1, 1 - offsets(k, 2)):min(size(I, 2), size(I, 2) - offsets(k, 2));
    pairs = reshape(scaled(rows, cols) + levels * (scaled(rows + offsets(k, 1), cols + offsets(k, 2)) - 1), [], 1);
    counts(:, :, k) = reshape(accumarray(pairs(~isnan(pairs)), 1, [levels^2 1]), levels, levels);
end
if options.Symmetric
    counts = counts + permute(counts, [2 1 3]);
end
end
