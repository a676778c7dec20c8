function varargout = cylinder(varargin)
% Points on a surface of revolution of height 1.
%
% [X, Y, Z] = cylinder            of radius 1, with 20 faces round it
% [X, Y, Z] = cylinder(radii)     the radii at equal steps of height
% [X, Y, Z] = cylinder(radii, n)
% cylinder(...)                   draws it, in the axes that come first if any do
%
% Example:
%     [X, Y, Z] = cylinder([1 2 1], 8);
has_axes = nargin > 0 && ~isnumeric(varargin{1});
given = {1, 20};
given(1:nargin - has_axes) = varargin(1 + has_axes:end);
[radii, n] = deal(given{1}(:), given{2});
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'n');
if isscalar(radii)
    radii = [radii; radii];
end
angles = (0:n) / n * 360;
points = {radii .* cosd(angles), radii .* sind(angles), repmat(linspace(0, 1, numel(radii))', 1, n + 1)};
varargout = given_or_drawn(points, varargin(1:has_axes), nargout);
end
