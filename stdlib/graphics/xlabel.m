function out = xlabel(varargin)
% Label the x axis.
%
% xlabel(text)                 a cell array gives several lines; TeX such as \sigma and x_1 works
% xlabel(..., name, value)     such as 'FontSize', 'Color' and 'Interpreter'
% xlabel(target, ...)          of an axes, a colour bar or a tiled layout
% h = xlabel(...)
%
% Example:
%     plot(1:5), xlabel('Width (\mum)')
h = write_label('XLabel', varargin);
if nargout > 0
    out = h;
end
end
