function out = plot(varargin)
% Draw lines through points.
%
% plot(Y)                       against 1, 2, 3, ...; a complex Y in the plane
% plot(X, Y)                    one line for each column of a matrix
% plot(X, Y, spec)              a colour (rgbcmykw), a marker (o+*.xsd^v><ph) and a style (- -- : -.), in any order
% plot(X1, Y1, spec1, X2, Y2, ...)
% plot(..., name, value)        such as 'LineWidth', 'Color', 'MarkerSize' and 'DisplayName'
% plot(ax, ...)
% h = plot(...)
%
% Example:
%     x = 0:0.1:6;
%     plot(x, sin(x), 'r-', x, cos(x), 'b--', 'LineWidth', 1.5)
h = draw_series('line', 2, varargin);
if nargout > 0
    out = h;
end
end
