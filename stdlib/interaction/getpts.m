function [x, y] = getpts(varargin)
% Pick points with the mouse, until a double click or Enter.
%
% [x, y] = getpts
% [x, y] = getpts(h)    in a figure or an axes
%
% Example:
%     if false, imshow pout.tif, [x, y] = getpts, end
points = pick_points([varargin{:}], 'points', Inf, 'the coordinates themselves, as in x = [10; 20]');
[x, y] = deal(points(:, 1), points(:, 2));
end
