function out = bar(varargin)
% Draw values as upright bars.
%
% bar(Y)                    a group for each row of a matrix
% bar(x, Y)                 x may be names
% bar(..., width)           a fraction of the room that each has; 0.8 by default
% bar(..., style)           'grouped', 'stacked', or 'hist' for bars that touch
% bar(..., colour, name, value)
% bar(ax, ...)
% h = bar(...)
%
% Example:
%     bar([3 1; 2 4; 5 2]), legend('before', 'after')
h = draw_bars(false, varargin);
if nargout > 0
    out = h;
end
end
