function out = surf(varargin)
% Draw a matrix as a surface, coloured by height.
%
% surf(Z)
% surf(X, Y, Z)
% surf(..., C)              coloured by these values, or by RGB planes
% surf(..., name, value)    such as 'EdgeColor' and 'FaceAlpha'
% h = surf(...)
%
% Example:
%     surf(peaks(30))
h = draw_surface(varargin, {});
if nargout > 0
    out = h;
end
end
