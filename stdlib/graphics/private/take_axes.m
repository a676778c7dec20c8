function [ax, args] = take_axes(args)
% The axes that the arguments name, or else the current one, and the arguments that remain.
[ax, args] = take_parent(args, 'axes');
if isempty(ax)
    ax = gca;
end
end
