function points = rounded(points, is_closed)
% A path with its corners cut three times over (Chaikin's method).
for pass = 1:3
    [from, to] = deal(points(1:end - ~is_closed, :), points([2:end, ones(1, is_closed)], :));
    cut = reshape([0.75 * from + 0.25 * to, 0.25 * from + 0.75 * to]', size(points, 2), [])';
    points = [points(ones(1, ~is_closed), :); cut; points(end * ones(1, ~is_closed), :)];
end
end
