function T = subsasgn(T, steps, value)
% Assign to T.name, T(rows, variables) or T{rows, variables}. Assigning [] deletes.
subs = steps(1).subs;
deletes = isscalar(steps) && isa(value, 'double') && isequal(size(value), [0 0]);
if strcmp(steps(1).type, '.')
    if deletes
        T = removevars(T, subs);
    elseif strcmp(subs, 'Properties')
        T = assign_property(T, steps(2:end), value);
    elseif strcmp(subs, T.DimensionNames{1}) && ~any(strcmp(subs, T.Names))
        T = assign_property(T, [substruct('.', 'RowNames'), steps(2:end)], value);
    elseif strcmp(subs, T.DimensionNames{2}) && ~any(strcmp(subs, T.Names))
        T = subsasgn(T, [substruct('{}', {':', ':'}), steps(2:end)], value);
    else
        T = assign_variable(T, subs, steps(2:end), value);
    end
elseif numel(subs) ~= 2
    error('MATLAB:table:NDSubscript', 'A table takes two subscripts, the rows and the variables.');
elseif ~isscalar(steps)
    T = subsasgn(T, steps(1), subsasgn(subsref(T, steps(1)), steps(2:end), value));
elseif ~deletes || strcmp(steps.type, '{}')
    T = assign_block(T, subs{:}, value, strcmp(steps.type, '{}'));
elseif isequal(subs{2}, ':') && ischar(subs{2})
    T = with_rows(T, setdiff(1:T.Height, row_indices(T, subs{1})));
elseif isequal(subs{1}, ':')
    T = removevars(T, subs{2});
else
    error('MATLAB:table:InvalidEmptyAssignment', 'To delete, one subscript must be a colon.');
end
end

function T = assign_property(T, steps, value)
if ~isempty(steps)
    if numel(steps) > 1 && strncmp(steps(1).subs, 'Variable', 8) && iscell(steps(2).subs)
        steps(2).subs{end} = variable_indices(T, steps(2).subs{end});
    end
    p = described(T);
    p.VariableDescriptions = T.Notes(1, :);
    p.VariableUnits = T.Notes(2, :);
    value = subsasgn(p, steps, value);
end
T = with_properties(T, value);
end

function T = assign_variable(T, name, steps, value)
position = find(strcmp(T.Names, name), 1);
if ~isempty(steps)
    if isempty(position)
        T = appended(T, {blank_like(value, steps(1).type, T.Height)}, {name});
        position = numel(T.Data);
    end
    if iscell(steps(1).subs) && ~isempty(T.RowNames) && ~isnumeric(steps(1).subs{1})
        steps(1).subs{1} = row_indices(T, steps(1).subs{1});
    end
    variable = T.Data{position};
    if isscalar(steps(1).subs) && iscell(steps(1).subs) && iscolumn(variable)
        % A variable of one row must grow downwards, not sideways.
        steps(1).subs{2} = 1;
    end
    value = subsasgn(variable, steps, value);
    T = grown(T, size(value, 1));
end
if isempty(position)
    T = appended(T, {value}, {name});
elseif size(value, 1) == T.Height
    T.Data{position} = value;
else
    error('MATLAB:table:RowDimensionMismatch', 'The table has %d rows, but the value has %d.', T.Height, size(value, 1));
end
end

function T = assign_block(T, rows, variables, value, is_data)
[variables, names] = table_positions(variables, T.Names, numel(T.Data), 'variable');
if ischar(rows) && isequal(rows, ':') && T.Height == 0
    rows = 1:size(value, 1);
end
[rows, row_names] = table_positions(rows, T.RowNames, T.Height, 'row');
parts = split_among(T, variables, value, is_data, numel(rows));
T = grown(T, max([rows, 0]));
if ~isempty(row_names) && (~isempty(T.RowNames) || numel(row_names) == T.Height)
    T.RowNames(T.Height - numel(row_names) + 1:T.Height, 1) = row_names;
end
old_width = numel(T.Data);
for k = 1:numel(variables)
    position = variables(k);
    if position > numel(T.Data) + 1
        error('MATLAB:table:DiscontiguousVars', 'Variable %d would leave a gap after variable %d.', position, numel(T.Data));
    elseif position > numel(T.Data)
        T = appended(T, {padded(rows_of(parts{k}, []), T.Height)}, names(position - old_width));
    end
    T.Data{position}(rows, :) = parts{k}(:, :);
end
end

function parts = split_among(T, variables, value, is_data, rows)
count = numel(variables);
if ~is_data
    if iscell(value)
        value = cell2table(value);
    elseif ~isa(value, 'table')
        error('MATLAB:table:InvalidRHS', 'Parentheses take a table or a cell array; use braces to assign a %s.', class(value));
    end
    parts = value.Data;
    if numel(value) == 1
        parts = repmat({repmat(parts{1}, rows, 1)}, 1, count);
    end
elseif count == 1
    parts = {value};
elseif isscalar(value)
    parts = repmat({value}, 1, count);
else
    widths = [cellfun(@(x) size(x, 2), T.Data), ones(1, max(variables))];
    parts = mat2cell(value, size(value, 1), widths(variables));
end
if numel(parts) ~= count
    error('MATLAB:table:VarDimensionMismatch', '%d variables cannot be assigned to %d.', numel(parts), count);
end
end

function T = grown(T, rows)
if rows <= T.Height
    return
end
T.Data = cellfun(@(x) padded(x, rows), T.Data, 'UniformOutput', false);
if ~isempty(T.RowNames)
    T.RowNames = [T.RowNames; numbered_names('Row', T.Height + 1:rows)'];
end
T.Height = rows;
end

function x = padded(x, rows)
% Assigning past the end fills with the class's own blank.
if rows > size(x, 1)
    filler = 0;
    if iscell(x)
        filler = {[]};
    elseif isstruct(x)
        filler = cell2struct(cell(size(fieldnames(x))), fieldnames(x));
    end
    x(rows + 1, 1:max(size(x, 2), 1), :) = filler;
    x = rows_of(x, 1:rows);
end
end

function variable = blank_like(value, type, rows)
if strcmp(type, '{}')
    variable = cell(rows, 1);
else
    variable = padded(reshape(value([]), 0, 1), rows);
end
end
