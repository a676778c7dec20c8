function [B, n] = shiftdim(A, n)
% Shift the dimensions of an array.
%
% B = shiftdim(A, n)      moves the first n dimensions to the end; a negative n adds leading ones
% [B, n] = shiftdim(A)    drops the leading dimensions of length 1, and counts them
%
% Example:
%     shape = size(shiftdim(ones(2, 3, 4), 1))
shape = size(A);
if nargin < 2
    n = max([find(shape ~= 1, 1) - 1, 0]);
    B = reshape(A, [shape(n + 1:end), 1]);
    return
end
validateattributes(n, {'numeric'}, {'scalar', 'integer'}, '', 'n');
if n < 0
    B = reshape(A, [ones(1, -n), shape]);
else
    n = mod(n, ndims(A));
    B = permute(A, [n + 1:ndims(A), 1:n]);
end
end
