function [f, args] = take_figure(args)
% The figure that the arguments name, or else the current one, and the arguments that remain.
[f, args] = take_parent(args, 'figure');
if isempty(f)
    f = gcf;
end
end
