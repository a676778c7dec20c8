function values = sampled_planes(A, columns, rows, method)
% A row for each point with the value of each plane there, or NaN outside the image.
values = NaN(numel(rows), size(A, 3));
if strcmp(method, 'nearest')
    [rows, columns] = deal(round(rows(:)), round(columns(:)));
    inside = rows >= 1 & rows <= size(A, 1) & columns >= 1 & columns <= size(A, 2);
    planes = reshape(A, [], size(A, 3));
    values(inside, :) = planes(rows(inside) + size(A, 1) * (columns(inside) - 1), :);
else
    for k = 1:size(A, 3)
        values(:, k) = interp2(double(A(:, :, k)), columns(:), rows(:), method);
    end
end
end
