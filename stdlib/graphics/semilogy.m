function out = semilogy(varargin)
% Draw lines with a logarithmic y axis.
%
% semilogy(...)        as for plot
% h = semilogy(...)
%
% Example:
%     semilogy(1:100, (1:100) .^ 2)
[h, ax] = draw_series('line', 2, varargin);
if ~ishold(ax)
    set(ax, 'YScale', 'log');
end
if nargout > 0
    out = h;
end
end
