function out = stem(varargin)
% Draw values as stems that rise from a baseline.
%
% stem(Y)
% stem(X, Y)
% stem(..., 'filled')
% stem(..., spec, name, value)    as for plot
% stem(ax, ...)
% h = stem(...)
%
% Example:
%     stem(0:8, [1 8 28 56 70 56 28 8 1], 'filled')
h = draw_stems(2, varargin);
if nargout > 0
    out = h;
end
end
