function [J, degree] = imnlmfilt(I, varargin)
% Remove noise by averaging the pixels whose surroundings look alike (non-local means).
%
% [J, degree] = imnlmfilt(I)
% J = imnlmfilt(I, Name, Value)
%     'DegreeOfSmoothing'      by default an estimate of the noise's standard deviation
%     'SearchWindowSize'       odd; 21 by default
%     'ComparisonWindowSize'   odd; 5 by default
%
% Example:
%     J = imnlmfilt(imread('pout.tif'), 'SearchWindowSize', 7);
validateattributes(I, {'numeric'}, {'real', '3d', 'nonempty'}, '', 'I');
options = named_options(varargin, 'DegreeOfSmoothing', [], 'SearchWindowSize', 21, 'ComparisonWindowSize', 5);
validateattributes(options.SearchWindowSize, {'numeric'}, {'scalar', 'positive', 'odd'}, '', 'SearchWindowSize');
search = double(options.SearchWindowSize);
validateattributes(options.ComparisonWindowSize, {'numeric'}, {'scalar', 'positive', 'odd', '<=', search}, '', 'ComparisonWindowSize');
patch = double(options.ComparisonWindowSize);
degree = double(options.DegreeOfSmoothing);
if isempty(degree)
    % Immerkaer, "Fast noise variance estimation", 1996.
    response = convn(double(I), [1; -2; 1] * [1 -2 1], 'valid');
    degree = max(sqrt(pi / 2) / 6 * mean(abs(response(:))), eps);
end
validateattributes(degree, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'DegreeOfSmoothing');
padded = padarray(I, [1 1] * (search + patch - 2) / 2, 'symmetric');
J = cast(similarmeans(padded, ones(search), patch, degree^2 * patch^2 * size(I, 3), 'imnlmfilt'), class(I));
end
