function [B, RB] = imwarp(A, varargin)
% Apply a geometric transformation to an image or a volume.
%
% B = imwarp(A, tform)             B holds all of the transformed image
% [B, RB] = imwarp(A, RA, tform)   with the imref2d or imref3d that says where A lies, and where B does
% B = imwarp(A, D)                 each pixel comes from D(:, :, 1) to its right and D(:, :, 2) below it
% ... = imwarp(..., method)        'nearest', 'linear' (the default) or 'cubic'
% ... = imwarp(..., Name, Value)
%     'OutputView'    the imref2d or imref3d of B
%     'FillValues'    for places outside A: one value, or one for each plane
%     'SmoothEdges'   whether the fill value blends with the edge of A; false by default
%
% Example:
%     B = imwarp(imread('pout.tif'), affine2d([1 0 0; 0.5 1 0; 0 0 1]));
narginchk(2, Inf);
validateattributes(A, {'numeric', 'logical'}, {'nonempty'}, '', 'A');
[RA, rest] = leading_reference(A, varargin);
[tform, rest] = deal(rest{1}, rest(2:end));
[method, rest] = leading_method(rest);
options = named_options(rest, 'OutputView', [], 'FillValues', 0, 'SmoothEdges', false, 'Interp', method);
validateattributes(options.SmoothEdges, {'logical', 'numeric'}, {'scalar'}, '', 'SmoothEdges');
padding = 'sharp';
if options.SmoothEdges
    padding = 'fill';
end
resampling = @(count) {options.Interp, padding, plane_fills(options.FillValues, size(A, count + 1:max(ndims(A), count + 1)))};

if isnumeric(tform)
    if ~isempty(RA) || ~isempty(options.OutputView)
        error('images:imwarp:referenceWithField', 'A displacement field sets the size of the result, and takes no spatial reference.');
    end
    [B, RB] = displaced(A, tform, resampling);
    return
end
if ~isobject(tform) || ~ismethod(tform, 'transformPointsInverse')
    error('images:imwarp:invalidTransform', 'The transformation must be an object such as affine2d, or a displacement field.');
end
count = tform.Dimensionality;
if isempty(RA)
    RA = reference_of(size(A, 1:count));
end
RB = options.OutputView;
if numel(RA.ImageSize) ~= count || ~(isempty(RB) || strcmp(class(RB), class(RA)))
    error('images:imwarp:invalidReference', 'The spatial references of a %d-D transformation must be imref%dd objects.', count, count);
end
if isempty(RB)
    RB = whole_view(RA, tform);
end

how = resampling(count);
if count == 2 && isa(tform, 'matte.internal.MatrixTransform')
    B = warpplanes(A, world_matrix(RB) / double(tform.T) / world_matrix(RA), RB.ImageSize, how{:});
else
    world = double(transformPointsInverse(tform, mapped_rows(pixel_places(RB.ImageSize), world_matrix(RB))));
    B = sampled(A, mapped_rows(world, inverted_matrix(world_matrix(RA), true)), RB.ImageSize, how);
end
end

function [B, RB] = displaced(A, D, resampling)
count = ndims(D) - 1;
if ~any(count == [2 3]) || size(D, count + 1) ~= count
    error('images:imwarp:invalidField', 'A displacement field must be m-by-n-by-2, or m-by-n-by-p-by-3.');
end
sides = size(D, 1:count);
B = sampled(A, pixel_places(sides) + reshape(double(D), [], count), sides, resampling(count));
RB = reference_of(sides);
end

function B = sampled(A, places, sides, how)
B = sampleat(A, places(:, [2 1 3:numel(sides)]), how{:});
B = reshape(B, [sides, size(A, numel(sides) + 1:max(ndims(A), numel(sides) + 1))]);
end

function RB = whole_view(RA, tform)
% Whole pixels of the input's size, centred on the transformed image.
[limits, counts] = reference_axes(RA);
steps = diff(limits, 1, 2) ./ counts;
limits = num2cell(limits, 2);
[limits{:}] = outputLimits(tform, limits{:});
limits = double(vertcat(limits{:}));
counts = max(ceil(diff(limits, 1, 2) ./ steps - 1e-9), 1);
limits = num2cell(mean(limits, 2) + counts .* steps .* [-0.5 0.5], 2);
RB = reference_of(counts([2 1 3:end])', limits{:});
end
