function Y = wcodemat(X, varargin)
% Scale a matrix to whole numbers from 1, to show it as an indexed image.
%
% Y = wcodemat(X, n)                   up to n; 16
% Y = wcodemat(X, n, scope)            over the whole 'mat', or each 'row' or 'col'
% Y = wcodemat(X, n, scope, absolute)  of the magnitudes unless absolute is 0
%
% Example:
%     Y = wcodemat(magic(3), 4)
[count, scope, absolute] = with_defaults(varargin, 16, 'mat', true);
validateattributes(count, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The number of codes');
dims = struct('mat', 'all', 'row', 2, 'col', 1);
dim = dims.(validatestring(scope, fieldnames(dims), '', 'The scope'));
X = double(X);
if absolute
    X = abs(X);
end
X = X - min(X, [], dim);
Y = min(floor(count * X ./ max(max(X, [], dim), realmin)) + 1, count);
end
