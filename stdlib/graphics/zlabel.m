function out = zlabel(varargin)
% Label the z axis.
%
% zlabel(text)                 a cell array gives several lines; TeX such as \sigma and x_1 works
% zlabel(..., name, value)     such as 'FontSize', 'Color' and 'Interpreter'
% zlabel(target, ...)          of an axes, a colour bar or a tiled layout
% h = zlabel(...)
%
% Example:
%     surf(peaks(9)), zlabel('Width (\mum)')
h = write_label('ZLabel', varargin);
if nargout > 0
    out = h;
end
end
