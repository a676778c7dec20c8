function [magnitude, direction] = imgradient(I, method)
% The strength and the direction of a grey image's gradient.
%
% [magnitude, direction] = imgradient(I)           the direction is in degrees, anticlockwise from the right
% [magnitude, direction] = imgradient(I, method)   'sobel' (the default), 'prewitt', 'central', 'intermediate'
%                                                  or 'roberts'
% [magnitude, direction] = imgradient(Gx, Gy)      from the components that imgradientxy gives
%
% Example:
%     magnitude = imgradient(imread('pout.tif'));
if nargin < 2
    method = 'sobel';
end
I = gradient_input(I, 'I');
isDiagonal = false;
if isnumeric(method) || islogical(method)
    [Gx, Gy] = deal(I, gradient_input(method, 'Gy'));
    validateattributes(Gy, {'numeric'}, {'size', size(Gx)}, '', 'Gy');
elseif strncmpi(method, 'roberts', max(strlength(method), 1))
    [Gx, Gy] = deal(imfilter(I, [1 0; 0 -1], 'replicate'), imfilter(I, [0 1; -1 0], 'replicate'));
    isDiagonal = true;
else
    [Gx, Gy] = imgradientxy(I, method);
end
magnitude = hypot(Gx, Gy);
if nargout > 1
    if isDiagonal
        [Gx, Gy] = deal(Gy - Gx, -Gy - Gx);
    end
    direction = atan2(-Gy, Gx) * 180 / pi;
end
end
