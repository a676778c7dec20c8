function offsets = turned_offsets(offsets, degrees)
% Rows [x y] turned about the origin: anticlockwise as seen on an image, where y points down.
offsets = offsets * [cosd(degrees), -sind(degrees); sind(degrees), cosd(degrees)];
end
