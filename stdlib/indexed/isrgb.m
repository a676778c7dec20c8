function tf = isrgb(A)
% Whether an array could be an RGB image: three planes of uint8, uint16 or int16, or of floating point from 0 to 1.
%
% tf = isrgb(A)
%
% Example:
%     tf = isrgb(rand(4, 4, 3))
tf = ndims(A) == 3 && size(A, 3) == 3 && holds_intensities(A);
end
