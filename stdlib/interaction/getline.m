function [x, y] = getline(varargin)
% Pick a line of several pieces with the mouse.
%
% [x, y] = getline
% [x, y] = getline(h)              in a figure or an axes
% [x, y] = getline(..., 'closed')  ends where it began
% xy = getline(...)
%
% Example:
%     if false, imshow pout.tif, [x, y] = getline, end
is_closed = nargin > 0 && is_text_scalar(varargin{end}) && ~isempty(validatestring(varargin{end}, {'closed'}));
tools = {'polyline', 'polygon'};
x = pick_points([varargin{1:end - is_closed}], tools{1 + is_closed}, Inf, 'the coordinates themselves, as in x = [10; 20]');
if is_closed && ~isempty(x)
    x(end + 1, :) = x(1, :);
end
if nargout > 1
    [x, y] = deal(x(:, 1), x(:, 2));
end
end
