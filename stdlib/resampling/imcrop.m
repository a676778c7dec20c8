function varargout = imcrop(varargin)
% Cut a rectangle out of an image.
%
% J = imcrop(I, [left top width height])   both ends count, so J has height + 1 rows and width + 1 columns
% J = imcrop(X, map, rect)                 rect may also be an images.spatialref.Rectangle
% J = imcrop(x, y, I, rect)                in the coordinates that run over x and y; also with X and map
% J = imcrop, imcrop(I), imcrop(X, map)    with the mouse, in the current image or in this one
% [J, rect] = imcrop(...)
% [x, y, J, rect] = imcrop(...)
% imcrop(...)                              shows the result in a new figure
%
% Example:
%     J = imcrop(imread('pout.tif'), [60 30 119 129]);
if nargin > 1 && isa(varargin{end}, 'images.spatialref.Rectangle')
    limits = [varargin{end}.XLimits; varargin{end}.YLimits];
    varargin{end} = [limits(:, 1); diff(limits, 1, 2)];
end
if nargin < 2 || nargin == 2 && size(varargin{2}, 2) == 3 || nargin == 3 && numel(varargin{3}) ~= 4
    [placed, corners] = pick_on_image(varargin, 'rectangle', 'imcrop(I, [left top width height])');
    if isempty(corners)
        varargout = cell(1, nargout);
        return
    end
    varargin = [placed, {[min(corners), abs(diff(corners))]}];
end
[A, map, x, y] = placed_image(varargin(1:end - 1));
rect = varargin{end};
validateattributes(rect, {'numeric'}, {'real', 'numel', 4, 'nonnan'}, '', 'The rectangle');
rect = double(rect(:)');
J = [];
rows = covered(size(A, 1), y, rect(2), rect(4));
columns = covered(size(A, 2), x, rect(1), rect(3));
if ~isempty(rows) && ~isempty(columns)
    J = reshape(A(rows, columns, :), [numel(rows), numel(columns), size(A, 3:max(ndims(A), 3))]);
end
varargout = {J, rect};
if nargout > 2
    varargout = {x, y, J, rect};
elseif nargout == 0
    varargout = {};
    figure;
    if isempty(map)
        imshow(J);
    else
        imshow(J, map);
    end
end
end

function indices = covered(count, extent, start, span)
ends = round(axes2pix(count, extent, [start, start + span]));
if extent(end) < extent(1)
    ends = flip(ends);
end
indices = max(ends(1), 1):min(ends(2), count);
end
