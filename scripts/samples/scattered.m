function points = scattered(sides, count, spacing, margin)
% Random points, as rows of x and y, that keep their distance from each other and from the border.
points = zeros(0, 2);
while size(points, 1) < count
    point = margin + rand(1, 2) .* (flip(sides) - 2 * margin);
    if all(vecnorm(points - point, 2, 2) >= spacing)
        points(end + 1, :) = point;
    end
end
end
