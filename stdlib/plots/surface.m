function out = surface(varargin)
% Add a surface to the axes, without emptying or turning it.
%
% surface(Z)
% surface(Z, C)
% surface(X, Y, Z, C)
% surface(..., name, value)
% h = surface(...)
%
% Example:
%     surface(peaks(10)), view(3)
[ax, args] = take_axes(varargin);
if isempty(args) || is_text_scalar(args{1})
    h = newgraphics('surface', ax, args{:});
else
    data = surface_data(args);
    h = newgraphics('surface', ax, data{:});
end
if nargout > 0
    out = h;
end
end
