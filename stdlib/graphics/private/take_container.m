function [parent, args] = take_container(args)
% Takes a figure or a panel from the arguments; without one it is the current figure.
[parent, args] = take_parent(args, 'uipanel');
if isempty(parent)
    [parent, args] = take_figure(args);
end
end
