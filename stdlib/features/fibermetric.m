function metric = fibermetric(I, varargin)
% How much each pixel of an image or a volume is like part of a fibre or a vessel, from 0 to 1.
%
% J = fibermetric(I)
% J = fibermetric(I, thickness)        in pixels; the best over a vector of them; 4:2:14
% J = fibermetric(..., name, value)    'ObjectPolarity' ('bright' or 'dark'), 'StructureSensitivity' (the curvature
%                                      that counts as structure; a hundredth of the class's range)
%
% Example:
%     imshow(fibermetric(imread('steel.tif'), 6, 'ObjectPolarity', 'dark'))
validateattributes(I, {'numeric'}, {'3d', 'real', 'nonempty', 'finite'}, '', 'The image');
[thicknesses, options] = optional_then_named(varargin, 4:2:14, 'ObjectPolarity', 'bright', 'StructureSensitivity', 0.01 * require_comparable(I, I));
validateattributes([thicknesses(:); options.StructureSensitivity], {'numeric'}, {'positive', 'finite'}, '', 'The thickness and the sensitivity');
polarity = 1 - 2 * strcmp(validatestring(options.ObjectPolarity, {'bright', 'dark'}, '', 'ObjectPolarity'), 'dark');
% Frangi, Niessen, Vincken and Viergever, MICCAI, 1998, with alpha and beta at 0.5.
metric = zeros(size(I));
for sigma = double(thicknesses(:)') / 6
    smooth = polarity * sigma ^ 2 * gaussian_along(double(I), sigma, ceil(3 * sigma), 1:ndims(I));
    values = curvatures(smooth);
    likeness = 1 - exp(-sum(values .^ 2, 2) / (2 * double(options.StructureSensitivity) ^ 2));
    likeness = likeness .* exp(-2 * values(:, 1) .^ 2 ./ abs(values(:, 2) .* values(:, end))) .* all(values(:, 2:end) < 0, 2);
    if ~ismatrix(I)
        likeness = likeness .* (1 - exp(-2 * (values(:, 2) ./ values(:, 3)) .^ 2));
    end
    metric(:) = max(metric(:), likeness);
end
if ~isa(I, 'double')
    metric = single(metric);
end
end

function values = curvatures(A)
% The eigenvalues of the Hessian, a row for each pixel, by rising magnitude.
along = @(taps, dim) reshape(taps, [ones(1, dim - 1), 3, 1]);
second = @(dim) reshape(imfilter(A, along([1 -2 1], dim), 'replicate'), [], 1);
mixed = @(i, j) reshape(imfilter(A, along([-1 0 1], i) .* along([-1 0 1], j) / 4, 'replicate'), [], 1);
if ismatrix(A)
    [a, b] = deal(second(1), second(2));
    values = (a + b + [-1 1] .* hypot(a - b, 2 * mixed(1, 2))) / 2;
else
    % The roots of the characteristic cubic by its trigonometric solution; Smith, Comm. ACM 4, 1961.
    [diagonal, opposite] = deal([second(1), second(2), second(3)], [mixed(2, 3), mixed(1, 3), mixed(1, 2)]);
    middle = mean(diagonal, 2);
    diagonal = diagonal - middle;
    spread = sqrt(sum(diagonal .^ 2 + 2 * opposite .^ 2, 2) / 6);
    determinant = prod(diagonal, 2) + 2 * prod(opposite, 2) - sum(diagonal .* opposite .^ 2, 2);
    values = middle + 2 * spread .* cos((acos(min(max(determinant ./ (2 * spread .^ 3), -1), 1)) + 2 * pi * (0:2)) / 3);
end
[~, order] = sort(abs(values), 2);
values = values((1:size(values, 1))' + size(values, 1) * (order - 1));
end
