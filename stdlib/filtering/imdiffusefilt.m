function J = imdiffusefilt(I, varargin)
% Smooth a grey image or volume within its regions, by anisotropic diffusion (Perona and Malik, 1990).
%
% J = imdiffusefilt(I)
% J = imdiffusefilt(I, Name, Value)
%     'GradientThreshold'    differences above it hardly diffuse; one value, or one for each iteration;
%                            by default a tenth of the class's range
%     'NumberOfIterations'   5 by default
%     'Connectivity'         'maximal' (the default) or 'minimal'
%     'ConductionMethod'     'exponential' (the default) or 'quadratic'
%
% Example:
%     J = imdiffusefilt(imread('pout.tif'));
validateattributes(I, {'numeric'}, {'real', '3d', 'nonempty'}, '', 'I');
options = named_options(varargin, 'GradientThreshold', 0.1 * diff(getrangefromclass(I)), 'NumberOfIterations', [], ...
    'Connectivity', 'maximal', 'ConductionMethod', 'exponential');
thresholds = double(options.GradientThreshold);
validateattributes(thresholds, {'numeric'}, {'vector', 'positive', 'finite'}, '', 'GradientThreshold');
iterations = options.NumberOfIterations;
if isempty(iterations)
    iterations = numel(thresholds) + 4 * isscalar(thresholds);
end
validateattributes(iterations, {'numeric'}, {'scalar', 'positive', 'integer'}, '', 'NumberOfIterations');
if ~any(numel(thresholds) == [1 iterations])
    error('images:imdiffusefilt:invalidThresholds', 'There must be one gradient threshold, or one for each iteration.');
end
if strcmp(validatestring(options.ConductionMethod, {'exponential', 'quadratic'}, '', 'ConductionMethod'), 'exponential')
    conduction = @(ratio) exp(-ratio.^2);
else
    conduction = @(ratio) 1 ./ (1 + ratio.^2);
end
steps = dec2base(0:3^ndims(I) - 1, 3) - '1';
distances = sum(steps.^2, 2);
is_minimal = strcmp(validatestring(options.Connectivity, {'maximal', 'minimal'}, '', 'Connectivity'), 'minimal');
neighbors = find(distances == 1 | (distances > 1 & ~is_minimal))';

J = double(I);
for iteration = 1:iterations
    padded = padarray(J, ones(1, ndims(I)), 'replicate');
    flow = 0;
    for k = neighbors
        shifted = arrayfun(@(d) (2:size(I, d) + 1) + steps(k, d), 1:ndims(I), 'UniformOutput', false);
        difference = padded(shifted{:}) - J;
        flow = flow + conduction(difference / thresholds(min(iteration, end))) .* difference / distances(k);
    end
    J = J + flow / numel(neighbors);
end
J = cast(J, class(I));
end
