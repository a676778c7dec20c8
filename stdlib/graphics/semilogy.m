function out = semilogy(varargin)
% Draw lines with a logarithmic y axis.
%
% semilogy(...)        as for plot
% h = semilogy(...)
%
% Example:
%     semilogy(1:100, (1:100) .^ 2)
h = draw_logarithmic('Y', varargin);
if nargout > 0
    out = h;
end
end
