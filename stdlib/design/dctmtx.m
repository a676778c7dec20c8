function D = dctmtx(n)
% The matrix of the discrete cosine transform.
%
% D = dctmtx(n)    D * A * D' is dct2(A) for an n-by-n A
%
% Example:
%     D = dctmtx(4)
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'nonnegative'}, '', 'n');
n = double(n);
k = (0:n - 1)';
D = sqrt((2 - (k == 0)) / n) .* cos(pi * k * (2 * k' + 1) / (2 * n));
end
