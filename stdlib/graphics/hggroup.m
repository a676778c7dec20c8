function h = hggroup(varargin)
% An object that holds others, so that they are hidden, deleted and named in a legend together.
%
% h = hggroup
% h = hggroup(ax, name, value, ...)
%
% Example:
%     line([0 1], [0 1], 'Parent', hggroup);
[ax, args] = take_axes(varargin);
h = newgraphics('hggroup', ax, args{:});
end
