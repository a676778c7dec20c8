function [rect, ax] = pick_rectangle(where, instead)
% [left top width height], or [] if the user gives up.
[corners, ax] = pick_points(where, 'rectangle', Inf, instead);
rect = [];
if size(corners, 1) == 2
    rect = [min(corners), abs(diff(corners))];
end
end
