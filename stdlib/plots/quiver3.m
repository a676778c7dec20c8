function out = quiver3(varargin)
% Draw vectors in space as arrows.
%
% quiver3(X, Y, Z, U, V, W, ...)    the rest as for quiver
% h = quiver3(...)
%
% Example:
%     quiver3(0, 0, 0, 1, 2, 3)
h = draw_arrows(3, varargin);
if nargout > 0
    out = h;
end
end
