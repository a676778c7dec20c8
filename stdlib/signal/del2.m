function L = del2(U, varargin)
% The discrete Laplacian, divided by twice the number of dimensions.
%
% L = del2(U)
% L = del2(U, h)              the spacing along every dimension
% L = del2(U, hx, hy, ...)    a spacing, or the points, along each
%
% Example:
%     L = del2((1:4)' .^ 2 + (1:4) .^ 2)
U = as_float(U);
if isempty(varargin)
    varargin = {1};
end
if isscalar(varargin)
    varargin = repmat(varargin, 1, ndims(U));
elseif numel(varargin) ~= ndims(U)
    error('MATLAB:del2:InvalidInput', 'U needs one spacing, or %d.', ndims(U));
end
spacings = varargin([2, 1, 3:end]);
L = zeros(size(U), class(U));
for dim = find(size(U) > 2)
    [columns, restore] = as_columns(U, dim);
    h = spacings{dim};
    if isscalar(h)
        h = repmat(h, size(U, dim) - 1, 1);
    elseif numel(h) == size(U, dim)
        h = diff(h(:));
    else
        error('MATLAB:del2:InvalidInput', 'Dimension %d needs a spacing, or %d points.', dim, size(U, dim));
    end
    inner = diff(diff(columns) ./ h) ./ (h(1:end - 1) + h(2:end));
    if size(inner, 1) == 1
        L = L + restore(inner([1 1 1], :));
    else
        first = inner(1, :) + (inner(1, :) - inner(2, :)) * h(1) / h(2);
        last = inner(end, :) + (inner(end, :) - inner(end - 1, :)) * h(end) / h(end - 1);
        L = L + restore([first; inner; last]);
    end
end
L = L / ndims(U);
end
