function varargout = subsref(T, steps)
% Read T.name, T(rows, variables) or T{rows, variables}.
subs = steps(1).subs;
if strcmp(steps(1).type, '.')
    position = find(strcmp(T.Names, subs), 1);
    if ~isempty(position)
        value = T.Data{position};
        if numel(steps) > 1 && iscell(steps(2).subs) && ~isempty(T.RowNames) && ~isempty(steps(2).subs)
            steps(2).subs{1} = row_indices(T, steps(2).subs{1});
        end
    elseif strcmp(subs, 'Properties')
        value = described(T);
    elseif strcmp(subs, T.DimensionNames{1})
        value = T.RowNames;
    elseif strcmp(subs, T.DimensionNames{2})
        value = joined(T.Data, T.Height);
    else
        value = T.Data{variable_indices(T, subs)};
    end
else
    if numel(subs) ~= 2
        error('MATLAB:table:NDSubscript', 'A table takes two subscripts, the rows and the variables.');
    end
    value = with_rows(with_variables(T, variable_indices(T, subs{2})), row_indices(T, subs{1}));
    if strcmp(steps(1).type, '{}')
        value = joined(value.Data, value.Height);
    end
end
if isscalar(steps)
    varargout = {value};
else
    [varargout{1:nargout}] = subsref(value, steps(2:end));
end
end

function A = joined(data, rows)
are_cells = cellfun(@iscell, data);
if isempty(data)
    A = zeros(rows, 0);
elseif any(are_cells) && ~all(are_cells) && ~any(cellfun(@isstring, data))
    error('MATLAB:table:ExtractDataIncompatibleTypeError', 'Cell arrays and other variables cannot form one array.');
else
    A = [data{:}];
end
end
