function B = resized_linearly(A, sides)
% An image or a volume resampled over the same extent, and blurred first if it shrinks.
ratios = size(A) ./ sides;
if any(ratios > 1)
    A = gaussian_along(A, ratios / 2, ceil(1.5 * ratios), 1:ndims(A));
end
B = A;
if any(ratios ~= 1)
    B = reshape(values_at(A, (pixel_places(sides) - 0.5) .* ratios([2 1 3:end]) + 0.5), sides);
end
end
