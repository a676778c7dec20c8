function [out, steps] = stairs(varargin)
% Draw values as steps.
%
% stairs(Y)
% stairs(X, Y, spec, name, value)    as for plot
% h = stairs(...)
% [xb, yb] = stairs(X, Y)            the corners, without drawing
%
% Example:
%     stairs(cumsum([1 4 2 3]))
if nargout == 2
    group = series_groups(varargin, 2);
    data = [{(1:size(group.columns{1}, 1))'}, group.columns];
    [out, steps] = deal(repelem(data{end - 1}, 2, 1), repelem(data{end}, 2, 1));
    [out, steps] = deal(out(2:end, :), steps(1:end - 1, :));
    return
end
h = draw_series('stair', 2, varargin);
if nargout > 0
    out = h;
end
end
