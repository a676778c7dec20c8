function results = given_or_drawn(points, parent, count)
% The coordinates of a surface if any are asked for. Otherwise it is drawn, in the axes that PARENT may hold.
results = points(1:min(count, end));
if count == 0
    surf(parent{:}, points{:});
end
end
