function out = yline(varargin)
% Draw a line across the axes at a value of y.
%
% yline(values)
% yline(values, spec)            as for plot
% yline(values, spec, labels)
% yline(..., name, value)
% yline(ax, ...)
% h = yline(...)
%
% Example:
%     plot(1:5), yline(3, 'r--', 'threshold')
h = draw_constant_lines('y', varargin);
if nargout > 0
    out = h;
end
end
