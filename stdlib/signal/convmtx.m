function A = convmtx(h, n)
% The matrix by which a convolution with h multiplies.
%
% A = convmtx(h, n)    for a column h, A * x is conv(h, x) for n values x; for a row, x * A is
%
% Example:
%     A = convmtx([1; 2; 1], 3)
validateattributes(h, {'numeric'}, {'vector', 'nonempty'}, '', 'h');
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'n');
A = toeplitz([h(:); zeros(n - 1, 1)], [h(1), zeros(1, n - 1)]);
if isrow(h)
    A = A.';
end
end
