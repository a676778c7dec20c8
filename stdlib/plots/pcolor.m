function out = pcolor(varargin)
% Draw a matrix as a flat grid of coloured cells. Its last row and column only bound them.
%
% pcolor(C)
% pcolor(X, Y, C)
% h = pcolor(...)
%
% Example:
%     pcolor(magic(6))
[ax, args] = take_axes(varargin);
[X, Y, C, args] = take_grid(args);
ax = newplot(ax);
h = surface(ax, X, Y, zeros(size(C)), C, args{:});
if ~ishold(ax)
    set(ax, 'Box', 'on', 'Layer', 'top', 'XLimitMethod', 'tight', 'YLimitMethod', 'tight');
end
if nargout > 0
    out = h;
end
end
