function varargout = improfile(varargin)
% The values of an image along a path.
%
% c = improfile(I, xi, yi)          about one sample a pixel along the corners xi, yi; n-by-1-by-3 for RGB
% c = improfile(I, xi, yi, n)       n evenly spaced samples
% c = improfile(x, y, I, xi, yi)    in the coordinates that run over x and y; n may follow
% c = improfile, improfile(n)       with the mouse, in the current image
% c = improfile(..., method)        'nearest', 'bilinear' or 'bicubic'
% [cx, cy, c, xi, yi] = improfile(...)
% improfile(...)                    plots them
%
% Example:
%     improfile(imread('pout.tif'), [20 220], [100 100])
[method, count] = deal('nearest', []);
if nargin > 0 && is_text_scalar(varargin{end})
    method = validatestring(varargin{end}, {'nearest', 'bilinear', 'bicubic', 'linear', 'cubic'}, '', 'The method');
    varargin(end) = [];
end
if numel(varargin) < 2
    [placed, corners] = pick_on_image({}, 'polyline', 'improfile(I, xi, yi)');
    varargin = [placed(1:3), num2cell(corners, 1), varargin];
    if nargout == 0
        figure;
    end
end
if any(numel(varargin) == [4 6])
    [count, varargin] = deal(varargin{end}, varargin(1:end - 1));
    validateattributes(count, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'The number of samples');
end
[A, ~, x, y] = placed_image(varargin(1:end - 2));
[xi, yi] = deal(double(varargin{end - 1}(:)), double(varargin{end}(:)));
validateattributes(yi, {'numeric'}, {'nonempty', 'real', 'finite', 'numel', numel(xi)}, '', 'yi');
in_pixels = @(points) [axes2pix(size(A, 2), x, points(:, 1)), axes2pix(size(A, 1), y, points(:, 2))];
if isempty(count)
    count = 1 + sum(max(ceil(abs(diff(in_pixels([xi yi]), 1, 1))), [], 2));
end
[reached, distinct] = unique([0; cumsum(hypot(diff(xi, 1, 1), diff(yi, 1, 1)))]);
distances = linspace(0, reached(end), count)';
points = repmat([xi(1) yi(1)], numel(distances), 1);
if ~isscalar(reached)
    points = interp1(reached, [xi(distinct) yi(distinct)], distances);
end
pixels = in_pixels(points);
values = sampled_planes(A, pixels(:, 1), pixels(:, 2), method);
varargout = {points(:, 1), points(:, 2), permute(values, [1 3 2]), xi, yi};
if nargout == 1
    varargout = varargout(3);
elseif nargout == 0
    varargout = {};
    draw(distances, points, values, numel(reached) > 2);
end
end

function draw(distances, points, values, is_bent)
if is_bent
    curves = plot3(repmat(points(:, 1), 1, size(values, 2)), repmat(points(:, 2), 1, size(values, 2)), values);
    set(gca, 'YDir', 'reverse');
    xlabel('X');
    ylabel('Y');
else
    curves = plot(distances, values);
    xlabel('Distance along profile');
end
if numel(curves) == 3
    colors = eye(3);
    arrayfun(@(k) set(curves(k), 'Color', colors(k, :)), 1:3);
end
end
