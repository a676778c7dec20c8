function C = xcorr2(A, B)
% The cross-correlation of two matrices.
%
% C = xcorr2(A, B)    of size size(A) + size(B) - 1
% C = xcorr2(A)       the autocorrelation
%
% Example:
%     C = xcorr2([1 2; 3 4], [1 0; 0 2])
if nargin < 2
    B = A;
end
C = conv2(as_float(A), rot90(conj(as_float(B)), 2));
end
