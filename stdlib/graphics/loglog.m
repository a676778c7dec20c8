function out = loglog(varargin)
% Draw lines with two logarithmic axes.
%
% loglog(...)        as for plot
% h = loglog(...)
%
% Example:
%     loglog(1:100, (1:100) .^ 2)
[h, ax] = draw_series('line', 2, varargin);
if ~ishold(ax)
    set(ax, 'XScale', 'log', 'YScale', 'log');
end
if nargout > 0
    out = h;
end
end
