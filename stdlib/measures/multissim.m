function [score, maps] = multissim(A, reference, varargin)
% The structural similarity of an image to a reference over several scales, for each plane.
%
% [score, maps] = multissim(A, ref)    maps has a cell for each scale
% [...] = multissim(..., name, value)
%     'NumScales' (5), 'ScaleWeights' (a Gaussian about the middle scale), 'Sigma' (1.5), 'DynamicRange'
%
% Example:
%     I = imread('cameraman.tif');
%     score = multissim(bitand(I, 224), I)
options = named_options(varargin, 'NumScales', 5, 'ScaleWeights', [], 'Sigma', 1.5, 'DynamicRange', require_comparable(A, reference));
count = options.NumScales;
validateattributes(count, {'numeric'}, {'scalar', 'integer', 'positive', '<=', 1 + ceil(log2(min(size(A, 1:2))))}, '', 'NumScales');
weights = with_defaults({options.ScaleWeights}, fspecial('gaussian', [1 count], 1));
validateattributes(weights, {'numeric'}, {'numel', count, 'nonnegative', 'finite'}, '', 'ScaleWeights');
result = @single;
if isa(A, 'double')
    result = @double;
end
[A, reference, score, maps] = deal(from_black(A), from_black(reference), 1, cell(1, count));
% Wang, Simoncelli and Bovik, Asilomar Conference on Signals, Systems and Computers, 2003.
for k = 1:count
    [luminance, structure] = similarity_terms(A, reference, options.Sigma, 1:2, ([0.01 0.03] * double(options.DynamicRange)) .^ 2);
    maps{k} = result(structure .* luminance .^ (k == count));
    score = score .* max(mean(maps{k}, [1 2]), 0) .^ (weights(k) / sum(weights));
    [A, reference] = deal(halved(A), halved(reference));
end
end

function B = halved(A)
B = (A(1:2:end, :, :) + A(min((1:2:end) + 1, end), :, :)) / 2;
B = (B(:, 1:2:end, :) + B(:, min((1:2:end) + 1, end), :)) / 2;
B = reshape(B, [size(B, 1:2), size(A, 3:max(ndims(A), 3))]);
end
