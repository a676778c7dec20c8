function [C, RC] = imfuse(A, B, varargin)
% Combine two images into one that shows how they differ. The smaller is padded.
%
% C = imfuse(A, B)                 A in green and B in magenta
% C = imfuse(A, B, method)         'falsecolor', 'blend', 'diff', 'checkerboard' or 'montage'
% [C, RC] = imfuse(A, RA, B, RB, ...)    where each imref2d says that they lie; C covers both, as finely as either
% C = imfuse(..., 'Scaling', s)    'independent' (the default), 'joint' or 'none'
% C = imfuse(..., 'ColorChannels', c)    'green-magenta', 'red-cyan', or for each channel 1 (A), 2 (B) or 0
%
% Example:
%     C = imfuse(eye(8), fliplr(eye(8)));
RC = [];
if isa(B, 'imref2d')
    narginchk(4, Inf);
    [A, B, RC] = on_one_grid(A, B, varargin{1:2});
    varargin(1:2) = [];
end
validateattributes(A, {'numeric', 'logical'}, {'real', '3d'}, '', 'A');
validateattributes(B, {'numeric', 'logical'}, {'real', '3d'}, '', 'B');
method = 'falsecolor';
if mod(numel(varargin), 2) == 1
    method = validatestring(varargin{1}, {'falsecolor', 'blend', 'diff', 'checkerboard', 'montage'});
    varargin(1) = [];
end
options = read_options(varargin{:});
pair = {A, B};
if any(strcmp(method, {'falsecolor', 'diff'}))
    pair(~cellfun(@ismatrix, pair)) = cellfun(@rgb2gray, pair(~cellfun(@ismatrix, pair)), 'UniformOutput', false);
end
pair = scaled(pair, validatestring(options.Scaling, {'independent', 'joint', 'none'}));
sides = max(size(pair{1}, 1:3), size(pair{2}, 1:3));
[A, B] = deal(zeros(sides));
A(1:size(pair{1}, 1), 1:size(pair{1}, 2), :) = pair{1} + zeros(1, 1, sides(3));
B(1:size(pair{2}, 1), 1:size(pair{2}, 2), :) = pair{2} + zeros(1, 1, sides(3));
switch method
    case 'falsecolor'
        channels = options.ColorChannels;
        if is_text_scalar(channels)
            channels = [2 1 2; 1 2 2];
            channels = channels(1 + strcmp(validatestring(options.ColorChannels, {'green-magenta', 'red-cyan'}), 'red-cyan'), :);
        end
        C = cat(3, zeros(sides), A, B);
        C = C(:, :, channels + 1);
    case 'blend'
        C = (A + B) / 2;
    case 'diff'
        C = rescale(abs(A - B));
    case 'checkerboard'
        is_first = mod(floor(16 * (0:sides(1) - 1)' / sides(1)) + floor(16 * (0:sides(2) - 1) / sides(2)), 2) == 0;
        C = A .* is_first + B .* ~is_first;
    case 'montage'
        C = [A, B];
end
C = uint8(255 * C);
if nargout > 1 && (isempty(RC) || strcmp(method, 'montage'))
    RC = imref2d(size(C));
end
end

function [A, B, RC] = on_one_grid(A, RA, B, RB)
validateattributes(RB, {'imref2d'}, {'scalar'}, '', 'RB');
[x, y] = deal([RA.XWorldLimits, RB.XWorldLimits], [RA.YWorldLimits, RB.YWorldLimits]);
pixel = min([RA.PixelExtentInWorldY, RA.PixelExtentInWorldX], [RB.PixelExtentInWorldY, RB.PixelExtentInWorldX]);
RC = imref2d(ceil([max(y) - min(y), max(x) - min(x)] ./ pixel - 1e-9), [min(x), max(x)], [min(y), max(y)]);
[A, B] = deal(imwarp(A, RA, affine2d(), 'OutputView', RC), imwarp(B, RB, affine2d(), 'OutputView', RC));
end

function options = read_options(options)
arguments
    options.Scaling = 'independent'
    options.ColorChannels = 'green-magenta'
end
end

function pair = scaled(pair, scaling)
% Each image as doubles from 0 to 1. One of a single value has no range to stretch.
ranges = cell2mat(cellfun(@(I) double([min(I(:)), max(I(:))]), pair', 'UniformOutput', false));
if strcmp(scaling, 'joint')
    ranges = repmat([min(ranges(:)), max(ranges(:))], 2, 1);
end
for k = 1:2
    if strcmp(scaling, 'none') || ranges(k, 1) == ranges(k, 2)
        pair{k} = im2double(pair{k});
    else
        pair{k} = (double(pair{k}) - ranges(k, 1)) / diff(ranges(k, :));
    end
end
end
