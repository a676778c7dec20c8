function [score, map] = ssim(A, reference, varargin)
% The structural similarity of an image or a volume to a reference; 1 if they are equal.
%
% [score, map] = ssim(A, ref)
% [...] = ssim(..., name, value)
%     'Radius'                    the deviation of the Gaussian window; 1.5
%     'DynamicRange'              that of the class, or 1 for floating point
%     'Exponents'                 of luminance, contrast and structure; [1 1 1]
%     'RegularizationConstants'   for the same three
%     'DataFormat'                such as 'SSC', for a score for each channel; RGB is otherwise a volume
%
% Example:
%     I = imread('pout.tif');
%     score = ssim(imnoise(I, 'gaussian', 0, 0.001), I)
options = named_options(varargin, 'Radius', 1.5, 'DynamicRange', require_comparable(A, reference), 'Exponents', [1 1 1], ...
    'RegularizationConstants', [], 'DataFormat', '');
validateattributes(options.DynamicRange, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'DynamicRange');
constants = with_defaults({options.RegularizationConstants}, ([0.01 0.03 0.03] * double(options.DynamicRange)) .^ 2 ./ [1 1 2]);
validateattributes([constants(:), options.Exponents(:)], {'numeric'}, {'nrows', 3, 'nonnegative', 'finite'}, '', 'The constants and exponents');
dims = labelled_dimensions(A, options.DataFormat, 'S');
[luminance, structure, variances, covariance] = similarity_terms(from_black(A), from_black(reference), options.Radius, dims, constants);
if all(options.Exponents == 1) && constants(3) == constants(2) / 2
    map = luminance .* structure;
else
    deviations = sqrt(variances{1} .* variances{2});
    terms = {luminance, guarded_ratio(2 * deviations, variances{1} + variances{2}, constants(2)), guarded_ratio(covariance, deviations, constants(3))};
    map = 1;
    for k = 1:3
        if mod(options.Exponents(k), 1) ~= 0
            terms{k} = max(terms{k}, 0);
        end
        map = map .* terms{k} .^ options.Exponents(k);
    end
end
score = mean(map, dims);
end
