function J = imnoise(I, type, varargin)
% Add noise to an image. Levels and variances are on a scale from 0 to 1, whatever the class.
%
% J = imnoise(I, 'gaussian', mean, variance)     0 and 0.01
% J = imnoise(I, 'localvar', V)                  Gaussian, with a variance for each pixel
% J = imnoise(I, 'localvar', levels, variances)  Gaussian, with a variance for each level
% J = imnoise(I, 'poisson')                      pixels are counts; doubles in units of 1e-12, singles of 1e-6
% J = imnoise(I, 'salt & pepper', density)       0.05
% J = imnoise(I, 'speckle', variance)            I + n .* I for uniform n; 0.05
%
% Example:
%     J = imnoise(imread('pout.tif'), 'salt & pepper', 0.02);
validateattributes(I, {'uint8', 'uint16', 'int16', 'single', 'double'}, {'real', 'nonsparse'}, '', 'The image');
if nargin < 2
    type = 'gaussian';
end
[J, restore] = unit_image(I);
J = min(max(J, 0), 1);
switch validatestring(type, {'gaussian', 'localvar', 'poisson', 'salt & pepper', 'speckle'}, '', 'The type')
    case 'gaussian'
        [offset, variance] = with_defaults(varargin, 0, 0.01);
        validateattributes(offset, {'numeric'}, {'scalar', 'real'}, '', 'The mean');
        J = J + deviation(variance, 'scalar') * randn(size(J)) + double(offset);
    case 'localvar'
        J = J + local_deviations(J, varargin{:}) .* randn(size(J));
    case 'poisson'
        with_defaults(varargin);
        full_counts = struct('uint8', 255, 'uint16', 65535, 'int16', 65535, 'single', 1e6, 'double', 1e12);
        J = photon_counts(J * full_counts.(class(I))) / full_counts.(class(I));
    case 'salt & pepper'
        density = with_defaults(varargin, 0.05);
        validateattributes(density, {'numeric'}, {'scalar', '>=', 0, '<=', 1}, '', 'The density');
        draws = rand(size(J));
        J(draws < density) = 1;
        J(draws < density / 2) = 0;
    case 'speckle'
        J = J + sqrt(12) * deviation(with_defaults(varargin, 0.05), 'scalar') * J .* (rand(size(J)) - 0.5);
end
J = restore(min(max(J, 0), 1));
end

function sigma = deviation(variance, varargin)
validateattributes(variance, {'numeric'}, [{'real', 'nonnegative'}, varargin], '', 'The variance');
sigma = sqrt(double(variance));
end

function sigma = local_deviations(I, levels, variances)
if nargin == 1
    error('images:imnoise:toofewArgsForLocalVar', '''localvar'' needs the variances.');
elseif nargin == 2
    sigma = deviation(levels, 'size', size(I));
else
    validateattributes(levels, {'numeric'}, {'vector', '>=', 0, '<=', 1, 'numel', numel(variances)}, '', 'The levels');
    sigma = deviation(reshape(interp1(levels(:), variances(:), min(max(I(:), min(levels)), max(levels))), size(I)));
end
end

function counts = photon_counts(means)
% Faint pixels count uniform draws until their product falls below exp(-mean); bright ones are nearly normal.
is_bright = means >= 50;
counts = zeros(size(means));
counts(~is_bright) = poisson_by_products(means(~is_bright));
bright = means(is_bright);
counts(is_bright) = round(bright + sqrt(bright) .* randn(size(bright)));
end
