function varargout = ellipsoid(varargin)
% Points on an ellipsoid.
%
% [X, Y, Z] = ellipsoid(xc, yc, zc, xr, yr, zr)       with this centre and these half axes, and 20-by-20 faces
% [X, Y, Z] = ellipsoid(xc, yc, zc, xr, yr, zr, n)
% ellipsoid(...)                                      draws it, in the axes that come first if any do
%
% Example:
%     ellipsoid(0, 0, 0, 3, 2, 1), axis equal
has_axes = nargin > 0 && ~isnumeric(varargin{1});
narginchk(6 + has_axes, 7 + has_axes);
numbers = [varargin{has_axes + (1:6)}];
validateattributes(numbers, {'numeric'}, {'real', 'numel', 6}, '', 'The centre with the half axes');
[X, Y, Z] = sphere(varargin{has_axes + 7:end});
points = {numbers(1) + numbers(4) * X, numbers(2) + numbers(5) * Y, numbers(3) + numbers(6) * Z};
varargout = given_or_drawn(points, varargin(1:has_axes), nargout);
end
