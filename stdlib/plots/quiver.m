function out = quiver(varargin)
% Draw vectors as arrows.
%
% quiver(U, V)
% quiver(X, Y, U, V)
% quiver(..., scale)               they are scaled to fit, and then by this; 0 draws them as they are
% quiver(..., spec, name, value)
% h = quiver(...)
%
% Example:
%     [U, V] = gradient(peaks(15));
%     quiver(U, V)
h = draw_arrows(2, varargin);
if nargout > 0
    out = h;
end
end
