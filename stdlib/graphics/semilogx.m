function out = semilogx(varargin)
% Draw lines with a logarithmic x axis.
%
% semilogx(...)        as for plot
% h = semilogx(...)
%
% Example:
%     semilogx(1:100, (1:100) .^ 2)
[h, ax] = draw_series('line', 2, varargin);
if ~ishold(ax)
    set(ax, 'XScale', 'log');
end
if nargout > 0
    out = h;
end
end
