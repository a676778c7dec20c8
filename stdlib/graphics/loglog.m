function out = loglog(varargin)
% Draw lines with two logarithmic axes.
%
% loglog(...)        as for plot
% h = loglog(...)
%
% Example:
%     loglog(1:100, (1:100) .^ 2)
h = draw_logarithmic('XY', varargin);
if nargout > 0
    out = h;
end
end
