function picture = shadowed(picture, cover, offset, softness, depth)
% The picture with the shadow of something that will lie on it, OFFSET to the right and down.
[rows, columns] = size(cover);
moved = cover(min(max((1:rows) - offset(2), 1), rows), min(max((1:columns) - offset(1), 1), columns));
picture = picture .* (1 - depth * soften(moved, softness));
end
