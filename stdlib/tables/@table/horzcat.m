function T = horzcat(varargin)
% Put tables side by side. A cell array supplies further variables.
parts = varargin(cellfun(@(x) isa(x, 'table') || ~isempty(x), varargin));
T = table();
for k = 1:numel(parts)
    part = parts{k};
    if iscell(part)
        part = cell2table(part, 'VariableNames', numbered_names('Var', numel(T.Data) + (1:size(part, 2))));
    elseif ~isa(part, 'table')
        error('MATLAB:table:horzcat:InvalidInput', 'Only tables and cell arrays can join a table, not a %s.', class(part));
    end
    if isequal(size(T), [0 0])
        T = part;
        continue
    elseif isempty(T.RowNames)
        T.RowNames = part.RowNames;
    elseif ~isempty(part.RowNames)
        part = with_rows(part, row_indices(part, T.RowNames));
    end
    notes = [T.Notes, part.Notes];
    T = appended(T, part.Data, part.Names);
    T.Notes = notes;
end
end
