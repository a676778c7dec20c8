function [D, registered] = imregdemons(moving, fixed, varargin)
% Estimate the displacement of each pixel that lays one grey image or volume on another.
%
% [D, registered] = imregdemons(moving, fixed)    D has a plane for x, y and perhaps z, as imwarp takes it
% [...] = imregdemons(moving, fixed, n)           n iterations at each level, or a number for each from the coarsest; 100
% [...] = imregdemons(..., name, value)
%     'AccumulatedFieldSmoothing' (a deviation in pixels; 1), 'PyramidLevels' (3), 'DisplayWaitbar' (true)
%
% Example:
%     I = imread('cell.tif');
%     [D, registered] = imregdemons(circshift(I, [0 2]), I, [30 10 5]);
referenced_pair({moving, fixed});
[counts, options] = optional_then_named(varargin, 100, 'AccumulatedFieldSmoothing', 1, 'PyramidLevels', 3, 'DisplayWaitbar', true);
[levels, sigma, n] = deal(options.PyramidLevels, options.AccumulatedFieldSmoothing, ndims(fixed));
require_pyramid(moving, fixed, levels);
counts = repmat(counts(:), levels ^ isscalar(counts), 1);
validateattributes(counts, {'numeric'}, {'numel', levels, 'integer', 'nonnegative'}, '', 'The numbers of iterations');
validateattributes(sigma, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'AccumulatedFieldSmoothing');
field = repmat({zeros(ceil(size(fixed) / 2 ^ (levels - 1)))}, 1, n);
columns = @(planes) reshape(cat(4, planes{:}), [], n);
for level = 1:levels
    reduced = @(A) resized_linearly(double(A), ceil(size(A) / 2 ^ (levels - level)));
    [M, F, slopes] = deal(reduced(moving), reduced(fixed), cell(1, n));
    growth = size(F) ./ size(field{1});
    field = cellfun(@(plane, factor) factor * resized_linearly(plane, size(F)), field, num2cell(growth([2 1 3:end])), 'UniformOutput', false);
    [slopes{:}] = gradient(F);
    [places, slopes] = deal(pixel_places(size(F)), columns(slopes));
    steepness = sum(slopes .^ 2, 2);
    % Thirion, Medical Image Analysis 2, 1998.
    for iteration = 1:counts(level)
        if options.DisplayWaitbar
            reportprogress('Registering', (level - 1 + iteration / counts(level)) / levels);
        end
        misfit = F(:) - values_at(M, places + columns(field), NaN);
        push = misfit ./ (steepness + misfit .^ 2);
        push(~(abs(misfit) > 1e-9)) = 0;
        for k = 1:n
            field{k} = gaussian_along(field{k} + reshape(push .* slopes(:, k), size(F)), sigma, ceil(3 * sigma), 1:n);
        end
    end
end
reportprogress('', []);
D = cat(n + 1, field{:});
registered = cast(reshape(values_at(double(moving), places + columns(field), 0), size(fixed)), class(moving));
end
