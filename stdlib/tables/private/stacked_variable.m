function variable = stacked_variable(cells)
% A column of cells as one table variable: their rows stacked if they match, or else the cells.
variable = cells;
if isempty(cells) || ischar(cells{1})
    return
end
matches = @(x) strcmp(class(x), class(cells{1})) && isequal(size(x), size(cells{1}));
if size(cells{1}, 1) == 1 && all(cellfun(matches, cells))
    variable = vertcat(cells{:});
end
end
