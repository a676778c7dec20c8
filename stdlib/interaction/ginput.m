function [x, y, button, ax] = ginput(n)
% Pick points with the mouse.
%
% [x, y] = ginput(n)
% [x, y] = ginput            until Enter
% [x, y, button] = ginput    1, 2 or 3 for a button, and its character's code for a key
% xy = ginput(...)
%
% Example:
%     if false, imshow pout.tif, [x, y] = ginput(2), end
arguments
    n (1, 1) double {mustBePositive} = Inf
end
[x, ax, button] = pick_points([], 'points', n, 'the coordinates themselves, as in x = [10; 20]');
if nargout > 1
    [x, y] = deal(x(:, 1), x(:, 2));
end
end
