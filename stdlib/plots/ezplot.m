function out = ezplot(f, varargin)
% Draw a function of one variable, or the curve on which one of two is zero.
%
% ezplot(f)                  from -2 pi to 2 pi; f may be text
% ezplot(f, [low high])
% ezplot(f, [xlow xhigh ylow yhigh])
% ezplot(fx, fy, [low high])
% h = ezplot(...)
%
% Example:
%     ezplot('x^2 + y^2 - 4')
caption = f;
if ~is_text_scalar(f)
    caption = regexprep(char(f), '^@\(.*?\)', '');
end
f = as_function(f);
is_curve = nargin > 1 && ~isnumeric(varargin{1});
interval = [varargin{1 + is_curve:end}, 2 * pi * [is_curve - 1, 1]];
if is_curve
    h = fplot(f, as_function(varargin{1}), interval(1:2));
elseif nargin(f) == 2
    interval = interval([1 2, [1 2] + 2 * (numel(interval) > 4)]);
    [X, Y] = meshgrid(linspace(interval(1), interval(2), 151), linspace(interval(3), interval(4), 151));
    [~, h] = contour(X, Y, arrayfun(f, X, Y), [0 0]);
else
    h = fplot(f, interval(1:2));
end
title(caption, 'FontWeight', 'normal');
xlabel('x');
if nargout > 0
    out = h;
end
end
