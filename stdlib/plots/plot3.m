function out = plot3(varargin)
% Draw lines through points in space.
%
% plot3(X, Y, Z)
% plot3(X, Y, Z, spec, ..., name, value)    as for plot
% h = plot3(...)
%
% Example:
%     t = 0:0.1:20;
%     plot3(cos(t), sin(t), t)
h = draw_series('line', 3, varargin);
if nargout > 0
    out = h;
end
end
