function [B, xdata, ydata] = imtransform(A, T, varargin)
% Apply a two-dimensional spatial transformation to an image.
%
% B = imtransform(A, T)                 T is from maketform or cp2tform; B holds all of the transformed image
% B = imtransform(A, T, interpolant)    'nearest', 'bilinear' (the default), 'bicubic', or from makeresampler
% [B, xdata, ydata] = imtransform(...)  also gives where B's first and last columns and rows lie
% ... = imtransform(..., Name, Value)
%     'UData', 'VData'   where A's first and last columns and rows lie
%     'XData', 'YData'   where B's do
%     'XYScale'          the width and height of B's pixels; by default those of A's
%     'Size'             the rows and columns of B, in place of 'XYScale'
%     'FillValues'       one value, or one for each plane
%
% Example:
%     B = imtransform(imread('pout.tif'), maketform('affine', [1 0 0; 0.5 1 0; 0 0 1]));
narginchk(2, Inf);
validateattributes(A, {'numeric', 'logical'}, {'nonempty'}, '', 'A');
require_tform(T);
if T.ndims_in ~= 2 || T.ndims_out ~= 2
    error('images:imtransform:invalidTform', 'T must be a two-dimensional transformation from maketform or cp2tform.');
end
R = 'bilinear';
if mod(numel(varargin), 2) == 1
    [R, varargin] = deal(varargin{1}, varargin(2:end));
end
if ~isstruct(R)
    R = makeresampler(R, 'fill');
end
check_resampler(R, 2);
lengths = size(A, [2 1]);
options = named_options(varargin, 'UData', [1 lengths(1)], 'VData', [1 lengths(2)], 'XData', [], 'YData', [], ...
    'XYScale', [], 'Size', [], 'FillValues', 0);

from = [pair(options.UData, 'UData'), pair(options.VData, 'VData')];
from_step = steps(from, lengths);
[to, counts] = frame(T, from, abs(from_step), options, prod(lengths));
[xdata, ydata] = deal(to(:, 1)', to(:, 2)');
to_step = steps(to, counts);

% Both take [column row 1] to the coordinates of T.
from_pixels = [diag(from_step), [0; 0]; from(1, :) - from_step, 1];
to_pixels = [diag(to_step), [0; 0]; to(1, :) - to_step, 1];
if strcmp(R.type, 'separable') && is_projective(T, to)
    kernels = R.rdata.K;
    if R.ndims == 2 && iscell(kernels) && ~isnumeric(kernels{1})
        kernels = kernels([2 1]);
    end
    fill = plane_fills(options.FillValues, size(A, 3:max(ndims(A), 3)));
    B = warpplanes(A, to_pixels * T.tdata.Tinv / from_pixels, counts([2 1]), kernels, R.padmethod, fill);
else
    [x, y] = meshgrid(to(1, 1) + (0:counts(1) - 1) * to_step(1), to(1, 2) + (0:counts(2) - 1) * to_step(2));
    places = (tforminv(T, [x(:) y(:)]) - from(1, :)) ./ from_step + 1;
    B = tformarray(A, [], R, [2 1], [1 2], [], reshape(places, [size(x) 2]), options.FillValues);
end
end

function ends = pair(ends, name)
validateattributes(ends, {'numeric'}, {'real', 'finite', 'numel', 2}, '', name);
ends = double(ends(:));
end

function step = steps(ends, counts)
step = diff(ends) ./ (counts - 1);
step(counts == 1) = 1;
end

function [to, counts] = frame(T, from, scale, options, pixels)
% The first and last centres of the result as [x y] rows, and its columns and rows.
if isempty(options.XData) || isempty(options.YData)
    to = findbounds(T, from);
end
if ~isempty(options.XData)
    to(:, 1) = pair(options.XData, 'XData');
end
if ~isempty(options.YData)
    to(:, 2) = pair(options.YData, 'YData');
end
if ~isempty(options.Size)
    validateattributes(options.Size, {'numeric'}, {'vector', 'positive', 'integer'}, '', 'Size');
    counts = double(reshape(options.Size([min(2, end) 1]), 1, 2));
    return
end
if ~isempty(options.XYScale)
    validateattributes(options.XYScale, {'numeric'}, {'vector', 'positive', 'finite'}, '', 'XYScale');
    scale = double([options.XYScale(1) options.XYScale(end)]);
else
    excess = prod(abs(diff(to)) ./ scale + 1) / max(100 * pixels, 1e7);
    if excess > 1
        warning('images:imtransform:warnForAutomaticScaleChange', ...
            'The result would be huge, so its pixels were made larger. ''XYScale'' sets their size.');
        scale = scale * sqrt(excess);
    end
end
counts = ceil(abs(diff(to)) ./ scale - 1e-9) + 1;
to(2, :) = to(1, :) + sign(diff(to)) .* scale .* (counts - 1);
end

function tf = is_projective(T, to)
% Whether T's inverse is its matrix. A flipped or a custom transformation may hold one that it does not use.
tf = isstruct(T.tdata) && isfield(T.tdata, 'Tinv') && isequal(size(T.tdata(1).Tinv), [3 3]);
if tf
    probes = to(1, :) + [0 0; 1 0; 0 1; 1 1; 0.3 0.6] .* diff(to);
    mapped = [probes, ones(5, 1)] * T.tdata.Tinv;
    tf = all(abs(mapped(:, 1:2) ./ mapped(:, 3) - tforminv(T, probes)) < 1e-9, 'all');
end
end
