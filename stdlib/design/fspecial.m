function h = fspecial(type, varargin)
% A standard correlation kernel.
%
% h = fspecial('average', hsize)            hsize is one side or [rows columns]; 3
% h = fspecial('disk', radius)              5
% h = fspecial('gaussian', hsize, sigma)    3 and 0.5
% h = fspecial('laplacian', alpha)          the share of the diagonals, from 0 to 1; 0.2
% h = fspecial('log', hsize, sigma)         the Laplacian of a Gaussian; 5 and 0.5
% h = fspecial('motion', len, theta)        len pixels at theta degrees anticlockwise; 9 and 0
% h = fspecial('prewitt')                   for horizontal edges, as is 'sobel'
% h = fspecial('unsharp', alpha)            0.2
%
% Example:
%     h = fspecial('gaussian', 5, 1)
type = validatestring(type, {'average', 'disk', 'gaussian', 'laplacian', 'log', 'motion', 'prewitt', 'sobel', 'unsharp'}, ...
    '', 'The type');
switch type
    case 'average'
        sides = size_pair(with_defaults(varargin, 3), 'The size');
        h = ones(sides) / prod(sides);
    case 'disk'
        h = disk(with_defaults(varargin, 5));
    case 'gaussian'
        h = gaussian(varargin, 3);
    case 'laplacian'
        h = laplacian(with_defaults(varargin, 0.2));
    case 'log'
        [bell, squares, sigma] = gaussian(varargin, 5);
        h = bell .* (squares - 2 * sigma ^ 2) / sigma ^ 4;
        h = h - mean2(h);
    case 'motion'
        [len, theta] = with_defaults(varargin, 9, 0);
        h = motion(len, theta);
    case 'prewitt'
        with_defaults(varargin);
        h = [1 1 1; 0 0 0; -1 -1 -1];
    case 'sobel'
        with_defaults(varargin);
        h = [1 2 1; 0 0 0; -1 -2 -1];
    case 'unsharp'
        h = [0 0 0; 0 1 0; 0 0 0] - laplacian(with_defaults(varargin, 0.2));
end
end

function [h, squares, sigma] = gaussian(args, default_side)
[hsize, sigma] = with_defaults(args, [], 0.5);
validateattributes(sigma, {'numeric'}, {'scalar', 'real', 'positive', 'finite'}, '', 'sigma');
sigma = double(sigma);
if isempty(hsize) && numel(args) == 2
    hsize = 2 * ceil(2 * sigma) + 1;
elseif isempty(hsize)
    hsize = default_side;
end
reach = (size_pair(hsize, 'The size') - 1) / 2;
squares = (-reach(1):reach(1))' .^ 2 + (-reach(2):reach(2)) .^ 2;
h = exp(-squares / (2 * sigma ^ 2));
h(h < eps * max(h(:))) = 0;
if any(h(:))
    h = h / sum(h(:));
end
end

function h = laplacian(alpha)
validateattributes(alpha, {'numeric'}, {'scalar', 'real', '>=', 0, '<=', 1}, '', 'alpha');
alpha = double(alpha);
h = [alpha, 1 - alpha, alpha; 1 - alpha, -4, 1 - alpha; alpha, 1 - alpha, alpha] / (1 + alpha);
end

function h = disk(radius)
% Each weight is the area of the pixel that the disk covers: a double difference of the area
% covered between the centre and each pixel corner.
validateattributes(radius, {'numeric'}, {'scalar', 'real', 'positive', 'finite'}, '', 'The radius');
radius = double(radius);
reach = ceil(radius - 0.5);
corners = -reach - 0.5:reach + 0.5;
x = min(abs(corners), radius);
y = x';
under_arc = @(t) (t .* sqrt(radius ^ 2 - t .^ 2) + radius ^ 2 * asin(t / radius)) / 2;
straight = min(x, sqrt(radius ^ 2 - y .^ 2));
area = sign(corners) .* sign(corners') .* (straight .* y + under_arc(x) - under_arc(straight));
h = diff(diff(area, 1, 1), 1, 2);
nearest = max(abs(-reach:reach) - 0.5, 0);
h(hypot(nearest, nearest') >= radius) = 0;
h = max(h + h', 0);
h = h + flipud(h);
h = h + fliplr(h);
h = h / sum(h(:));
end

function h = motion(len, theta)
% Each weight is one less the pixel's distance from the path.
validateattributes(len, {'numeric'}, {'scalar', 'real', 'positive', 'finite'}, '', 'The length');
validateattributes(theta, {'numeric'}, {'scalar', 'real', 'finite'}, '', 'The angle');
half = (max(double(len), 1) - 1) / 2;
[c, s] = deal(cosd(double(theta)), sind(double(theta)));
reach = ceil(half * abs([c s]) - 1e-12);
[x, y] = meshgrid(-reach(1):reach(1), reach(2):-1:-reach(2));
past_end = (hypot(x, y) >= half) .* (abs(x * c + y * s) - half);
h = max(1 - hypot(y * c - x * s, past_end), 0);
h = h / sum(h(:));
end
