function varargout = sphere(varargin)
% Points on the unit sphere.
%
% [X, Y, Z] = sphere      20-by-20 faces
% [X, Y, Z] = sphere(n)
% sphere(...)             draws it, in the axes that come first if any do
%
% Example:
%     [X, Y, Z] = sphere(4);
has_axes = nargin > 0 && ~isnumeric(varargin{1});
given = [varargin(1 + has_axes:end), {20}];
n = given{1};
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'n');
longitude = (-n:2:n) / n * 180;
latitude = longitude' / 2;
points = {cosd(latitude) .* cosd(longitude), cosd(latitude) .* sind(longitude), repmat(sind(latitude), 1, n + 1)};
varargout = given_or_drawn(points, varargin(1:has_axes), nargout);
end
