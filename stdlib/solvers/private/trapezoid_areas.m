function [areas, restore, is_void] = trapezoid_areas(varargin)
% The area over each interval, in columns, from the arguments of trapz or cumtrapz.
narginchk(1, 3);
if nargin == 1 || (nargin == 2 && isscalar(varargin{2}) && ~isscalar(varargin{1}))
    varargin = [{1}, varargin];
end
[x, y] = deal(as_float(varargin{1}), as_float(varargin{2}));
dim = default_dimension(y);
if numel(varargin) == 3
    dim = varargin{3};
elseif isequal(size(y), [0 0]) && nargout < 3
    y = y(:);
end
[y, restore] = as_columns(y, dim);
is_void = size(y, 1) == 0;
if isscalar(x)
    widths = x;
elseif (isvector(x) || isempty(x)) && numel(x) == size(y, 1)
    widths = reshape(diff(x(:)), [], 1);
else
    error('MATLAB:trapz:LengthXmismatchY', 'x must be a spacing, or a vector of %d points.', size(y, 1));
end
areas = widths .* (y(1:end - 1, :) + y(2:end, :)) / 2;
end
