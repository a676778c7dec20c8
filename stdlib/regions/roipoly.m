function varargout = roipoly(varargin)
% Make a mask of the pixels inside a polygon.
%
% [BW, xi, yi] = roipoly(I, columns, rows)    xi and yi are the closed polygon
% BW = roipoly(m, n, columns, rows)           for an m-by-n image
% [x, y, BW, xi, yi] = roipoly(x, y, I, xi, yi)   in the coordinates that x and y span; or with m, n for I
% BW = roipoly, roipoly(I)                    with the mouse, in the current image or in this one
% roipoly(...)                                shows the mask
%
% Example:
%     BW = roipoly(zeros(6), [1 6 1], [1 1 6])
narginchk(0, 6);
if nargin < 3
    if nargin == 2
        varargin = {zeros(varargin{:})};
    end
    [placed, corners] = pick_on_image(varargin, 'polygon', 'roipoly(I, columns, rows)');
    varargin = [placed(1:3), num2cell(corners, 1)];
    if nargout == 0
        figure;
    end
end
if mod(numel(varargin), 2) == 1
    shape = size(varargin{end - 2}, [1 2]);
else
    shape = [varargin{end - 3:end - 2}];
    validateattributes(shape, {'numeric'}, {'numel', 2, 'integer', 'nonnegative'}, '', '[m n]');
end
polygon = image_points(double(shape), varargin(1:2 * (numel(varargin) > 4)), varargin{end - 1:end});
BW = poly2mask(polygon.columns, polygon.rows, shape(1), shape(2));
corners = [polygon.xi, polygon.yi];
if ~isempty(corners) && ~isequal(corners(1, :), corners(end, :))
    corners(end + 1, :) = corners(1, :);
end
if nargout == 0
    imshow(BW, 'XData', polygon.x, 'YData', polygon.y);
elseif nargout <= 3
    varargout = {BW, corners(:, 1), corners(:, 2)};
else
    varargout = {polygon.x, polygon.y, BW, corners(:, 1), corners(:, 2)};
end
end
