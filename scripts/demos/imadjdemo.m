function result = imadjdemo(brightness, contrast, gamma, equalizes)
% Change brightness, contrast and gamma, or equalise, and see the curve that does it.
%
% imadjdemo(brightness, contrast, gamma)    a shift (0), a gain about mid-grey (2), and an exponent (0.8)
% imadjdemo(0, 1, 1, true)                  equalises the histogram after those
% result = imadjdemo(...)
%
% Example:
%     imadjdemo(0.1, 1.5, 1)
arguments
    brightness (1, 1) {mustBeInRange(brightness, -0.5, 0.5, 'exclusive')} = 0
    contrast (1, 1) {mustBePositive} = 2
    gamma (1, 1) {mustBePositive} = 0.8
    equalizes (1, 1) logical = false
end
disp('Each of these adjustments is one curve from old levels to new. Where it is steep, contrast grows.')
I = imread('pout.tif');
% The straight line is cut off where it leaves the unit square.
from = min(max(0.5 + ([0 1] - 0.5 - brightness) / contrast, 0), 1);
to = min(max(0.5 + brightness + contrast * (from - 0.5), 0), 1);
curve = imadjust(uint8(0:255), from, to, gamma);
J = curve(double(I) + 1);
if equalizes
    [J, flattening] = histeq(J);
    curve = im2uint8(flattening(double(curve) + 1));
end

figure('Position', [100 100 860 640])
subplot(2, 3, 1), imshow(I), title('Original')
subplot(2, 3, 2), plot(0:255, curve, 'LineWidth', 2), axis([0 255 0 255]), axis square, title('The curve')
subplot(2, 3, 3), imshow(J), title('Adjusted')
subplot(2, 2, 3), imhist(I)
subplot(2, 2, 4), imhist(J)

fprintf('The levels 64, 128 and 192 become %d, %d and %d.\n', curve([65 129 193]));
if nargout > 0
    result = struct('curve', curve, 'adjusted', J);
end
end
