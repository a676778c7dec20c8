function varargout = roifill(varargin)
% Fill a region smoothly from its own outline; the older form of regionfill.
%
% [J, BW] = roifill(I, columns, rows)     a polygon
% J = roifill(I, BW)
% [x, y, J, BW, xi, yi] = roifill(x, y, I, xi, yi)    in the coordinates that x and y span
% J = roifill, roifill(I)                 with the mouse, in the current image or in this one
% roifill(...)                            shows the result
%
% Example:
%     J = roifill(magic(5), true(5))
if nargin < 2
    [placed, corners] = pick_on_image(varargin, 'polygon', 'roifill(I, columns, rows) or roifill(I, BW)');
    varargin = [placed(1:3), num2cell(corners, 1)];
end
if nargin == 2
    [I, BW] = varargin{:};
    validateattributes(BW, {'numeric', 'logical'}, {'real'}, '', 'BW');
    [x, y, BW, xi, yi] = deal([1, size(I, 2)], [1, size(I, 1)], BW ~= 0, [], []);
elseif any(numel(varargin) == [3 5])
    I = varargin{end - 2};
    [x, y, BW, xi, yi] = roipoly(varargin{:});
else
    error('images:roifill:invalidSyntax', 'There can be up to 3 arguments, or 5, but not %d.', nargin);
end
J = regionfill(I, BW & ~bwperim(BW));
if nargout == 0
    imshow(J, 'XData', x, 'YData', y);
elseif nargout <= 2
    varargout = {J, BW};
else
    varargout = {x, y, J, BW, xi, yi};
end
end
