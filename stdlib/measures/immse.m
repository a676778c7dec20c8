function err = immse(A, B)
% The mean squared difference of two arrays of one class and size.
%
% err = immse(A, B)
%
% Example:
%     I = imread('pout.tif');
%     err = immse(I + 3, I)
require_comparable(A, B);
difference = as_float(A(:)) - as_float(B(:));
err = real(dot(difference, difference)) / numel(A);
if isempty(A)
    err = [];
end
end
