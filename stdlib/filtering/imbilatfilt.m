function J = imbilatfilt(I, varargin)
% Smooth an image but keep its edges, by a bilateral filter.
%
% J = imbilatfilt(I)
% J = imbilatfilt(I, degree)          the variance of the Gaussian that weighs differences of value;
%                                     by default 0.01 times the square of the class's range
% J = imbilatfilt(I, degree, sigma)   the standard deviation of the one that weighs distances; 1 by default
% J = imbilatfilt(..., Name, Value)
%     'NeighborhoodSize'   odd; 2 * ceil(2 * sigma) + 1 by default
%     'Padding'            'replicate' (the default), 'symmetric' or a number
%
% Example:
%     J = imbilatfilt(imread('pout.tif'), 200, 2);
validateattributes(I, {'numeric'}, {'real', '3d', 'nonempty'}, '', 'I');
[degree, sigma, pairs] = leading_numbers(varargin, 0.01 * diff(getrangefromclass(I))^2, 1);
options = named_options(pairs, 'DegreeOfSmoothing', degree, 'SpatialSigma', sigma, 'NeighborhoodSize', [], 'Padding', 'replicate');
validateattributes(options.DegreeOfSmoothing, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'The degree of smoothing');
validateattributes(options.SpatialSigma, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'sigma');
sigma = double(options.SpatialSigma);
reach = ceil(2 * sigma);
if ~isempty(options.NeighborhoodSize)
    validateattributes(options.NeighborhoodSize, {'numeric'}, {'scalar', 'positive', 'odd'}, '', 'NeighborhoodSize');
    reach = (double(options.NeighborhoodSize) - 1) / 2;
end
bell = exp(-(-reach:reach).^2 / (2 * sigma^2));
padded = padarray(I, [reach reach], options.Padding);
J = cast(similarmeans(padded, bell' * bell, 1, 2 * double(options.DegreeOfSmoothing), 'imbilatfilt'), class(I));
end
