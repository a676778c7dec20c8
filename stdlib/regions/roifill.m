function varargout = roifill(varargin)
% Fill a region smoothly from its own outline; the older form of regionfill.
%
% [J, BW] = roifill(I, columns, rows)     a polygon
% J = roifill(I, BW)
% [x, y, J, BW, xi, yi] = roifill(x, y, I, xi, yi)    in the coordinates that x and y span
% roifill(...)                            shows the result
%
% Example:
%     J = roifill(magic(5), true(5))
if nargin == 2
    [I, BW] = varargin{:};
    validateattributes(BW, {'numeric', 'logical'}, {'real'}, '', 'BW');
    [x, y, BW, xi, yi] = deal([1, size(I, 2)], [1, size(I, 1)], BW ~= 0, [], []);
elseif nargin == 3 || nargin == 5
    I = varargin{end - 2};
    [x, y, BW, xi, yi] = roipoly(varargin{:});
else
    error('images:roifill:needsMouse', 'Drawing with the mouse is not supported. Use roifill(I, columns, rows) or roifill(I, BW).');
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
