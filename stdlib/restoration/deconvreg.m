function [J, multiplier] = deconvreg(I, PSF, varargin)
% Deblur an image by constrained least squares.
%
% J = deconvreg(I, PSF)
% J = deconvreg(I, PSF, np)                 np is the total power of the noise; 0
% J = deconvreg(I, PSF, np, range)          where to search for the Lagrange multiplier, [1e-9 1e9]; a scalar fixes it
% J = deconvreg(I, PSF, np, range, regop)   the operator whose response is kept small; the Laplacian
% [J, multiplier] = deconvreg(...)
%
% Example:
%     PSF = fspecial('gaussian', 7, 2);
%     J = deconvreg(imfilter(imread('pout.tif'), PSF, 'circular', 'conv'), PSF, 0.1);
narginchk(2, 5);
[I, restore] = blurred_image(I, PSF);
[noise_power, range, operator] = with_defaults(varargin, 0, [1e-9 1e9], laplacian(find(size(PSF) > 1)));
validateattributes(noise_power, {'numeric'}, {'scalar', 'real', 'finite'}, '', 'The noise power');
if ~isnumeric(range) || numel(range) > 2 || range(1) > range(end) || ~all(isfinite(range))
    error('images:deconvreg:invalidRange', 'The range must be one finite number, or two in rising order.');
end
[G, H] = deal(fftn(I), psf2otf(PSF, size(I)));
[passed, roughness] = deal(abs(H) .^ 2, abs(psf2otf(operator, size(I))) .^ 2);
multiplier = range(1);
if range(end) > range(1)
    % The residual of the right multiplier has the power of the noise; Hunt, IEEE Trans. Computers 22, 1973.
    weights = (roughness(:) .* abs(G(:))) .^ 2 / numel(I);
    residual = @(m) m ^ 2 * sum(weights ./ ((passed(:) + m * roughness(:)) .^ 2 + sqrt(eps)));
    multiplier = fminbnd(@(m) abs(residual(m) - noise_power), range(1), range(2));
end
J = restore(real(ifftn(conj(H) .* G ./ max(passed + multiplier * roughness, sqrt(eps)))));
end

function operator = laplacian(dims)
operator = 0;
impulse = 1;
for dim = dims
    along = @(taps) reshape(taps, [ones(1, dim - 1), 3, 1]);
    operator = operator .* along([0 1 0]) + impulse .* along([1 -2 1]);
    impulse = impulse .* along([0 1 0]);
end
end
