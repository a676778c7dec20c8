function s = std2(A)
% The standard deviation of all elements.
%
% s = std2(A)    single for a single image, and double otherwise
%
% Example:
%     s = std2(imread('pout.tif'))
s = std(as_float(A(:)));
end
