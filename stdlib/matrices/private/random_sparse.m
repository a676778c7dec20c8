function S = random_sparse(draw, rows, columns, density, varargin)
% The body of sprand and sprandn, whose values come from draw.
if nargin == 2
    [i, j] = find(rows);
    [rows, columns] = size(rows);
elseif nargin == 4
    validateattributes(density, {'numeric'}, {'scalar', '>=', 0, '<=', 1}, '', 'The density');
    count = round(rows * columns * density);
    if density > 0.25
        places = randperm(rows * columns, count)';
    else
        places = zeros(0, 1);
        while numel(places) < count
            places = unique([places; ceil(rand(count - numel(places), 1) * rows * columns)]);
        end
    end
    [i, j] = ind2sub([rows, columns], places);
else
    error('MATLAB:sprand:TwoInputs', 'Give a matrix, or rows, columns and a density; a condition number is not supported.');
end
S = sparse(i(:), j(:), draw(numel(i), 1), rows, columns);
end
