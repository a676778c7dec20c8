function out = barh(varargin)
% Draw values as lying bars.
%
% barh(...)        as for bar
% h = barh(...)
%
% Example:
%     barh([3 1 2])
h = draw_bars(true, varargin);
if nargout > 0
    out = h;
end
end
