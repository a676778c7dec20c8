function r = corr2(A, B)
% The correlation coefficient of two matrices.
%
% r = corr2(A, B)    NaN if either is constant
%
% Example:
%     I = imread('pout.tif');
%     r = corr2(I, fliplr(I))
validateattributes(A, {'numeric', 'logical'}, {'real', '2d'}, '', 'A');
validateattributes(B, {'numeric', 'logical'}, {'real', '2d'}, '', 'B');
if ~isequal(size(A), size(B))
    error('images:corr2:notSameSize', 'A is %s and B is %s; they must have one size.', size_text(A), size_text(B));
end
a = double(A(:));
b = double(B(:));
a = a - mean2(a);
b = b - mean2(b);
r = (a' * b) / sqrt((a' * a) * (b' * b));
end
