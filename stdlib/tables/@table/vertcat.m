function T = vertcat(varargin)
% Stack tables that have the same variables, in any order. A cell array supplies further rows.
parts = varargin(cellfun(@(x) any(size(x) > 0), varargin));
are_tables = cellfun(@istable, parts);
if ~all(are_tables | cellfun(@iscell, parts))
    error('MATLAB:table:vertcat:InvalidInput', 'Only tables and cell arrays can join a table.');
end
if isempty(parts)
    T = table();
    return
elseif any(are_tables)
    T = parts{find(are_tables, 1)};
else
    T = cell2table(parts{1});
end
data = cell(numel(parts), numel(T.Data));
row_names = cell(numel(parts), 1);
rows = 0;
has_row_names = false;
for k = 1:numel(parts)
    part = parts{k};
    if iscell(part)
        part = cell2table(part, 'VariableNames', T.Names);
    end
    [found, order] = ismember(T.Names, part.Names);
    if ~all(found) || numel(part.Names) ~= numel(T.Names)
        error('MATLAB:table:vertcat:UnequalVarNames', 'Stacked tables must have the same variable names.');
    end
    data(k, :) = part.Data(order);
    row_names{k} = part.RowNames;
    has_row_names = has_row_names || ~isempty(part.RowNames);
    if has_row_names && isempty(part.RowNames)
        row_names{k} = numbered_names('Row', rows + (1:part.Height))';
    elseif has_row_names && k > 1 && isempty(vertcat(row_names{1:k - 1}))
        row_names{1} = numbered_names('Row', 1:rows)';
    end
    rows = rows + part.Height;
end
for k = 1:numel(T.Data)
    pieces = data(:, k);
    pieces = pieces(~cellfun('isempty', pieces) | all(cellfun('isempty', pieces)));
    T.Data{k} = vertcat(pieces{:});
    if size(T.Data{k}, 1) ~= rows || (iscell(T.Data{k}) && ~all(cellfun(@iscell, pieces)))
        error('MATLAB:table:vertcat:VertcatCellAndNonCell', 'The parts of variable ''%s'' are of different kinds.', T.Names{k});
    end
end
T.Height = rows;
T.RowNames = checked_row_names(T, vertcat(row_names{:}));
end
