function t = imregtform(varargin)
% Estimate the transformation that lays one grey image or volume on another, from their levels.
%
% t = imregtform(moving, fixed, type, optimizer, metric)    type is 'translation', 'rigid', 'similarity' or 'affine';
%                                                           imregconfig gives the last two
% t = imregtform(moving, Rmoving, fixed, Rfixed, ...)       in world coordinates
% t = imregtform(..., name, value)    'InitialTransformation', 'PyramidLevels' (3), 'DisplayOptimization' (false)
%
% Example:
%     I = imread('cell.tif');
%     [optimizer, metric] = imregconfig('monomodal');
%     t = imregtform(circshift(I, [2 3]), I, 'translation', optimizer, metric);
%     shift = t.Translation
[moving, fixed, rest] = referenced_pair(varargin);
if numel(rest) < 3 || ~startsWith(class(rest{2}), 'registration.optimizer.') || ~startsWith(class(rest{3}), 'registration.metric.')
    error('images:imregtform:invalidSettings', 'After the images come a type, and an optimizer and a metric from imregconfig.');
end
type = validatestring(rest{1}, {'translation', 'rigid', 'similarity', 'affine'}, '', 'The type');
options = named_options(rest(4:end), 'InitialTransformation', [], 'PyramidLevels', 3, 'DisplayOptimization', false);
require_pyramid(moving.pixels, fixed.pixels, options.PyramidLevels);

% M takes the fixed image's world, centred and measured in diagonals, to the moving image's world.
limits = reference_axes(fixed.reference);
n = size(limits, 1);
frame = [norm(diff(limits, 1, 2)) * eye(n), zeros(n, 1); mean(limits, 2)', 1];
M = frame;
M(end, 1:n) = mean(reference_axes(moving.reference), 2);
if ~isempty(options.InitialTransformation)
    M = frame / double(checked_start(options.InitialTransformation, type, n).T);
end
motions = generators(type, n);
problem = struct('count', size(motions, 2), 'moved', @(M, step) expm(reshape(motions * step, n + 1, n + 1)) * M);
for level = options.PyramidLevels - 1:-1:0
    problem.cost = cost_function(reduced(moving, level), reduced(fixed, level), frame, motions, rest{3});
    problem.report = @(iteration, cost) report(options, level, iteration, rest{2}.MaximumIterations, cost);
    M = minimize(rest{2}, problem, M);
end
reportprogress('', []);
t = transform_of(M \ frame, type);
end

function t = checked_start(t, type, n)
fits = struct('translation', @isTranslation, 'rigid', @isRigid, 'similarity', @isSimilarity, 'affine', @(t) ~any(t.T(1:n, end)));
if ~isa(t, 'matte.internal.MatrixTransform') || t.Dimensionality ~= n || ~feval(fits.(type), t)
    error('images:imregtform:invalidInitialTransformation', 'InitialTransformation must be a %d-D %s transformation.', n, type);
end
end

function report(options, level, iteration, count, cost)
reportprogress('Registering', 1 - (level + 1 - iteration / count) / options.PyramidLevels);
if options.DisplayOptimization
    fprintf('Level %d, iteration %3d: %.6g\n', options.PyramidLevels - level, iteration, cost);
end
end

function motions = generators(type, n)
% A column for each way to move, whose exponential is that motion. A unit of each moves a typical pixel about as far.
LEVER = 3;
unit = @(i, j) accumarray(i + (n + 1) * (j - 1), 1, [(n + 1) ^ 2, 1]);
motions = cell2mat(arrayfun(@(j) unit(n + 1, j), 1:n, 'UniformOutput', false));
for i = 1:n
    for j = 1:n
        if strcmp(type, 'affine')
            motions(:, end + 1) = LEVER * unit(i, j);
        elseif i < j && ~strcmp(type, 'translation')
            motions(:, end + 1) = LEVER * (unit(i, j) - unit(j, i));
        end
    end
end
if strcmp(type, 'similarity')
    motions(:, end + 1) = LEVER * unit((1:n)', (1:n)');
end
end

function image = reduced(image, level)
image.pixels = resized_linearly(double(image.pixels), ceil(size(image.pixels) / 2 ^ level));
limits = num2cell(reference_axes(image.reference), 2);
image.to_world = world_matrix(reference_of(size(image.pixels), limits{:}));
image.range = min(image.pixels(:)) + [0, max(max(image.pixels(:)) - min(image.pixels(:)), eps)];
end

function f = cost_function(moving, fixed, frame, motions, metric)
chosen = samples(metric, numel(fixed.pixels));
points = pixel_places(size(fixed.pixels));
fixed.points = [points(chosen, :), ones(size(chosen))] * (fixed.to_world / frame);
fixed.values = fixed.pixels(chosen);
moving.slopes = cell(1, ndims(moving.pixels));
[moving.slopes{:}] = gradient(moving.pixels);
f = @(M) cost_at(M / moving.to_world, moving, fixed, motions, metric);
end

function [cost, slope] = cost_at(to_pixels, moving, fixed, motions, metric)
LEAST_OVERLAP = 0.1;
to_pixels = to_pixels(:, 1:end - 1);
places = fixed.points * to_pixels;
values = values_at(moving.pixels, places, NaN);
inside = ~isnan(values);
compared = {values(inside), fixed.values(inside), [moving.range; fixed.range]};
if mean(inside) < LEAST_OVERLAP
    [cost, slope] = deal(Inf, zeros(size(motions, 2), 1));
elseif nargout < 2
    cost = mismatch(metric, compared{:});
else
    [cost, by_value] = mismatch(metric, compared{:});
    by_place = cell2mat(cellfun(@(S) by_value .* values_at(S, places(inside, :), 0), moving.slopes, 'UniformOutput', false));
    slope = motions' * reshape(fixed.points(inside, :)' * by_place * to_pixels', [], 1);
end
end
