function Z = squareform(D, direction)
% Turn the distances from pdist into a symmetric matrix, or such a matrix into a row.
%
% Z = squareform(D)
% Z = squareform(D, direction)    'tomatrix' or 'tovector', for a scalar that could be either
%
% Example:
%     Z = squareform([1 2 3])
validateattributes(D, {'numeric', 'logical'}, {'2d'}, '', 'The distances');
if nargin < 2 && isvector(D) || nargin > 1 && strcmp(validatestring(direction, {'tomatrix', 'tovector'}), 'tomatrix')
    n = (1 + sqrt(1 + 8 * numel(D))) / 2;
    if n ~= fix(n)
        error('stats:squareform:BadVectorSize', 'No number of points has %d pairs.', numel(D));
    end
    Z = zeros(n, 'like', D);
    Z(tril(true(n), -1)) = D;
    Z = cast(Z + Z.', class(D));
elseif size(D, 1) ~= size(D, 2) || any(diag(D))
    error('stats:squareform:BadInputMatrix', 'The matrix must be square, with zeros on its diagonal.');
else
    Z = reshape(D(tril(true(size(D)), -1)), 1, []);
end
end
