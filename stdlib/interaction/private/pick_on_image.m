function [placed, points] = pick_on_image(given, tool, instead)
% Lets the user pick on an image: the current one, that of a handle, or one that is given as I, as X and map,
% or as x, y and either of those. PLACED is {x, y, I}, with the map after it if there is one.
require_viewer(instead);
[ax, given] = axes_of(given);
if ~isempty(given)
    [A, map, x, y] = placed_image(given);
    colors = {map};
    imshow(A, colors{~isempty(map)}, 'XData', x, 'YData', y);
    ax = gca;
end
[x, y, A, kind] = getimage(ax);
if kind == 0
    error('images:getimage:noImage', 'The current axes shows no image.');
end
placed = {x, y, A, colormap(ax)};
placed = placed(1:3 + (kind == 1));
points = pick_points(ax, tool, Inf, instead);
end
