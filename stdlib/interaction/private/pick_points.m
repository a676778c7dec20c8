function [points, ax, buttons] = pick_points(where, tool, count, instead)
% Waits for the user to pick in the figure of WHERE, or in the current one.
% INSTEAD is the call that does the same without a mouse.
if ~useviewer(true)
    error('matte:needsMouse', 'This needs the mouse, but there is neither a terminal nor a viewer. Use %s.', instead);
end
if isempty(where)
    where = gca;
end
[points, ax] = pickpoints(ancestor(where, 'figure'), tool, count);
[points, buttons] = deal(points(:, 1:2), points(:, 3));
end
