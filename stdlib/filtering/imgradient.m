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
validateattributes(I, {'numeric', 'logical'}, {'real', '2d'}, '', 'I');
I = as_float(I);
is_diagonal = false;
if isnumeric(method) || islogical(method)
    validateattributes(method, {'numeric', 'logical'}, {'real', 'size', size(I)}, '', 'Gy');
    [Gx, Gy] = deal(I, as_float(method));
elseif strncmpi(method, 'roberts', max(strlength(method), 1))
    [Gx, Gy] = deal(imfilter(I, [1 0; 0 -1], 'replicate'), imfilter(I, [0 1; -1 0], 'replicate'));
    is_diagonal = true;
else
    [Gx, Gy] = imgradientxy(I, method);
end
magnitude = hypot(Gx, Gy);
if nargout > 1
    if is_diagonal
        [Gx, Gy] = deal(Gy - Gx, -Gy - Gx);
    end
    direction = atan2(-Gy, Gx) * 180 / pi;
end
end
