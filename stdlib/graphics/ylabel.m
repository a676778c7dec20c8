function out = ylabel(varargin)
% Label the y axis.
%
% ylabel(text)                 a cell array gives several lines; TeX such as \sigma and x_1 works
% ylabel(..., name, value)     such as 'FontSize', 'Color' and 'Interpreter'
% ylabel(target, ...)          of an axes, a colour bar or a tiled layout
% h = ylabel(...)
%
% Example:
%     plot(1:5), ylabel('Width (\mum)')
h = write_label('YLabel', varargin);
if nargout > 0
    out = h;
end
end
