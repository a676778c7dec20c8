function [out, values] = fplot(varargin)
% Draw a function of one variable.
%
% fplot(f)                  from -5 to 5
% fplot(f, [low high])
% fplot(fx, fy, ...)        the curve (fx(t), fy(t))
% fplot(..., spec, name, value)
% h = fplot(...)
% [x, y] = fplot(...)       the points, without drawing
%
% Example:
%     fplot(@(x) exp(-x .^ 2 / 2), [-3 3])
[ax, args] = take_parent(varargin, 'axes');
count = 1 + (numel(args) > 1 && isa(args{2}, 'function_handle'));
[functions, args, interval] = deal(args(1:count), args(count + 1:end), [-5 5]);
if ~isempty(args) && isnumeric(args{1})
    [interval, args] = deal(args{1}, args(2:end));
end
t = linspace(interval(1), interval(2), 601)';
data = [{t}, cellfun(@(f) arrayfun(@(x) double(feval(fcnchk(f), x)), t), functions, 'UniformOutput', false)];
if nargout == 2
    [out, values] = data{end - 1:end};
    return
end
ax = newplot(ax);
h = plot(ax, data{end - 1:end}, args{:});
set(ax, 'XLimitMethod', 'tight');
if nargout > 0
    out = h;
end
end
