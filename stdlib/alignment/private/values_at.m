function values = values_at(A, points, outside)
% Linear interpolation at rows of coordinates with x first. Without a value for the outside, the border repeats.
points = points(:, [2 1 3:end]);
if nargin < 3
    [points, outside] = deal(min(max(points, 1), size(A)), 0);
end
points = num2cell(points, 1);
values = interpn(A, points{:}, 'linear', outside);
end
