function out = semilogx(varargin)
% Draw lines with a logarithmic x axis.
%
% semilogx(...)        as for plot
% h = semilogx(...)
%
% Example:
%     semilogx(1:100, (1:100) .^ 2)
h = draw_logarithmic('X', varargin);
if nargout > 0
    out = h;
end
end
