function T = convmtx2(H, m, n)
% The sparse matrix that convolves an image with a kernel.
%
% T = convmtx2(H, m, n)     for m-by-n X, T * X(:) holds conv2(X, H)
% T = convmtx2(H, [m n])
%
% Example:
%     T = convmtx2([1 2; 3 4], 2, 2);
%     full(T)
if nargin > 2
    m = [m n];
end
validateattributes(H, {'numeric', 'logical'}, {'2d', 'nonempty'}, '', 'The kernel');
sides = size_pair(m, 'The size');
whole = sides + size(H) - 1;
[rows, columns, weights] = find(double(H));
corners = (1:sides(1))' + whole(1) * (0:sides(2) - 1);
targets = corners(:)' + rows(:) - 1 + whole(1) * (columns(:) - 1);
sources = repmat(1:prod(sides), numel(weights), 1);
T = sparse(targets(:), sources(:), repmat(weights(:), prod(sides), 1), prod(whole), prod(sides));
end
