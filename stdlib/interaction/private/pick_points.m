function [points, ax, buttons] = pick_points(where, tool, count, instead)
% Waits for the user to pick in the figure of WHERE, or in the current one.
% INSTEAD is the call that does the same without a mouse.
require_viewer(instead);
if isempty(where)
    where = gca;
end
[points, ax] = pickpoints(ancestor(where, 'figure'), tool, count);
[points, buttons] = deal(points(:, 1:2), points(:, 3));
end
