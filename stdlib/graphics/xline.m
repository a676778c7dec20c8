function out = xline(varargin)
% Draw a line across the axes at a value of x.
%
% xline(values)
% xline(values, spec)            as for plot
% xline(values, spec, labels)
% xline(..., name, value)
% xline(ax, ...)
% h = xline(...)
%
% Example:
%     plot(1:5), xline(3, 'r--', 'threshold')
h = draw_constant_lines('x', varargin);
if nargout > 0
    out = h;
end
end
