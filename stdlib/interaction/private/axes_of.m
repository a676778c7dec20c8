function [ax, args] = axes_of(args)
% Takes a figure, an axes or an image off the front of the arguments, and gives its axes or else the current one.
ax = [];
if ~isempty(args) && isa(args{1}, 'matlab.graphics.Graphics')
    ax = [ancestor(args{1}, 'axes'); get(ancestor(args{1}, 'figure'), 'CurrentAxes')];
    args(1) = [];
end
if isempty(ax)
    ax = gca;
end
ax = ax(1);
end
