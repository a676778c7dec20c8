function tf = isgray(A)
% Whether an array could be a grey image: a uint8, uint16 or int16 matrix, or a floating-point one from 0 to 1.
%
% tf = isgray(A)
%
% Example:
%     tf = isgray(imread('pout.tif'))
tf = ismatrix(A) && holds_intensities(A);
end
