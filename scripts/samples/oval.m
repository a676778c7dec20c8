function [cover, dome] = oval(sides, centre, radii, degrees, softness)
% How much of each pixel an ellipse covers, and the height of a dome over it, from 0 to 1.
arguments
    sides
    centre
    radii
    degrees = 0
    softness = 1
end
[x, y] = meshgrid((1:sides(2)) - centre(1), (1:sides(1)) - centre(2));
reach = hypot((x * cosd(degrees) + y * sind(degrees)) / radii(1), (y * cosd(degrees) - x * sind(degrees)) / radii(2));
cover = min(max((1 - reach) * min(radii) / softness + 0.5, 0), 1);
dome = sqrt(max(1 - reach .^ 2, 0));
end
