function h = fsamp2(f1, f2, Hd, sides)
% Design a 2-D FIR filter by sampling its frequency response.
%
% h = fsamp2(Hd)                  passes through Hd, given on the grid of freqspace(size(Hd))
% h = fsamp2(f1, f2, Hd, [m n])   the m-by-n filter closest to Hd at these frequencies
%
% Example:
%     [f1, f2] = freqspace(11, 'meshgrid');
%     h = fsamp2(double(hypot(f1, f2) < 0.5));
if nargin == 1
    validateattributes(f1, {'numeric', 'logical'}, {'2d', 'nonempty'}, '', 'The response');
    h = rot90(fftshift(ifft2(ifftshift(double(f1)))), 2);
else
    narginchk(4, 4);
    [f1, f2] = response_grid(f1, f2, Hd);
    reach = (size_pair(sides, 'The size') - 1) / 2;
    [x, y] = meshgrid(-reach(2):reach(2), -reach(1):reach(1));
    if numel(Hd) < numel(x)
        warning('images:fsamp2:notEnoughFreqPoints', 'There are fewer frequencies than coefficients, so the filter is not unique.');
    end
    h = reshape(exp(1i * pi * (f1(:) * x(:)' + f2(:) * y(:)')) \ double(Hd(:)), size(x));
end
if max(abs(imag(h(:)))) < sqrt(eps)
    h = real(h);
end
end
