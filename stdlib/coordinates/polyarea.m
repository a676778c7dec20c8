function area = polyarea(x, y, dim)
% The area inside a polygon, or inside the one in each column.
%
% area = polyarea(x, y)
% area = polyarea(x, y, dim)
%
% Example:
%     area = polyarea([0 4 4 0], [0 0 3 3])
if ~isequal(size(x), size(y))
    error('MATLAB:polyarea:XYSizeMismatch', 'x is %s, but y is %s.', size_text(x), size_text(y));
elseif nargin < 3
    if isequal(size(x), [0 0])
        [x, y] = deal(x(:), y(:));
    end
    dim = default_dimension(x);
end
[x, y] = deal(as_float(x), as_float(y));
area = abs(sum((circshift(x, 1, dim) - x) .* (circshift(y, 1, dim) + y), dim)) / 2;
end
