function m = mean2(A)
% The mean of all elements.
%
% m = mean2(A)    single for a single image, and double otherwise
%
% Example:
%     m = mean2(imread('pout.tif'))
if isfloat(A)
    m = sum(A(:)) / numel(A);
else
    m = sum(A(:), 'double') / numel(A);
end
end
