classdef table
    % Named variables that have the same number of rows.
    %
    % T = table(a, b, ...)            the variables take the names of the inputs
    % T = table('Size', [rows count], 'VariableTypes', classes)
    % T = table(..., 'VariableNames', names, 'RowNames', names, 'DimensionNames', names)
    %
    % T.name is a variable, T(rows, variables) a smaller table and T{rows, variables} its data.
    % Assigning [] deletes rows or variables. T.Properties holds the names and descriptions.
    % Methods: addvars, removevars, movevars, renamevars, sortrows, head, tail.
    %
    % Example:
    %     Area = [4; 9; 1];
    %     T = table(Area, {'a'; 'b'; 'c'}, 'VariableNames', {'Area', 'Label'});
    %     large = T(T.Area > 2, :)
    properties (Access = private)
        Data = cell(1, 0)
        Names = cell(1, 0)
        % Two rows, the description and the unit of each variable.
        Notes = cell(2, 0)
        Height = 0
        RowNames = {}
        DimensionNames = {'Row', 'Variables'}
        Description = ''
        UserData = []
    end

    methods
        function T = table(varargin)
            count = find([cellfun(@(x) ischar(x) && isrow(x), varargin), true], 1) - 1;
            options = named_options(varargin(count + 1:end), 'VariableNames', [], 'RowNames', {}, ...
                'DimensionNames', T.DimensionNames, 'Size', [], 'VariableTypes', {});
            data = varargin(1:count);
            rows = numel(as_names(options.RowNames));
            if ~isempty(options.Size)
                types = as_names(options.VariableTypes);
                if count > 0 || numel(options.Size) ~= 2 || numel(types) ~= options.Size(2)
                    error('MATLAB:table:InvalidSize', 'Size must be [rows count], with as many VariableTypes and no data.');
                end
                rows = options.Size(1);
                data = cellfun(@(type) blank_variable(type, rows), types, 'UniformOutput', false);
            elseif count > 0
                rows = size(data{1}, 1);
            end
            names = options.VariableNames;
            if isnumeric(names)
                names = numbered_names('Var', 1:numel(data));
                for k = 1:count
                    if ~isempty(inputname(k))
                        names{k} = inputname(k);
                    end
                end
                names = matlab.lang.makeUniqueStrings(names);
            end
            T.Height = rows;
            T = appended(T, data, as_names(names));
            T.RowNames = checked_row_names(T, options.RowNames);
            T.DimensionNames = as_names(options.DimensionNames);
        end

        function varargout = size(T, varargin)
            [varargout{1:max(nargout, 1)}] = size(sparse(T.Height, numel(T.Data)), varargin{:});
        end

        function count = numel(T)
            count = T.Height * numel(T.Data);
        end

        function tf = isempty(T)
            tf = numel(T) == 0;
        end

        function tf = isscalar(T)
            tf = numel(T) == 1;
        end

        function tf = isvector(T)
            tf = any(size(T) == 1);
        end

        function count = length(~)
            error('MATLAB:table:UndefinedLengthFunction', 'A table has no length: use height, width or size.');
        end

        function last = end(T, position, ~)
            last = size(T, position);
        end

        function names = fieldnames(T)
            names = [T.Names, {'Properties'}, T.DimensionNames]';
        end

        function tf = isequal(varargin)
            contents = cellfun(@comparable, varargin, 'UniformOutput', false);
            tf = isequal(contents{:});
        end

        function tf = isequaln(varargin)
            contents = cellfun(@comparable, varargin, 'UniformOutput', false);
            tf = isequaln(contents{:});
        end

        function T = head(T, count)
            arguments
                T
                count (1, 1) {mustBeInteger, mustBeNonnegative} = 8
            end
            T = with_rows(T, 1:min(count, T.Height));
        end

        function T = tail(T, count)
            arguments
                T
                count (1, 1) {mustBeInteger, mustBeNonnegative} = 8
            end
            T = with_rows(T, max(T.Height - count, 0) + 1:T.Height);
        end

        function T = removevars(T, variables)
            T = with_variables(T, setdiff(1:numel(T.Data), variable_indices(T, variables)));
        end

        function T = renamevars(T, variables, names)
            all_names = T.Names;
            all_names(variable_indices(T, variables)) = as_names(names);
            T.Names = checked_names(all_names, numel(T.Data), 'variable');
        end

        function T = movevars(T, variables, side, place)
            moved = variable_indices(T, variables);
            boundary = numel(T.Data) + 0.5;
            if nargin > 2
                boundary = variable_indices(T, place) + 0.5 - strcmp(validatestring(side, {'Before', 'After'}), 'Before');
            end
            others = setdiff(1:numel(T.Data), moved);
            T = with_variables(T, [others(others < boundary), moved, others(others > boundary)]);
        end
    end

    methods (Access = private)
        function T = appended(T, data, names)
            if isempty(T.Data) && T.Height == 0 && ~isempty(data)
                T.Height = size(data{1}, 1);
            end
            heights = cellfun(@(x) size(x, 1), data);
            wrong = find(heights ~= T.Height, 1);
            if ~isempty(wrong)
                error('MATLAB:table:UnequalVarLengths', 'Every variable needs %d rows, but one has %d.', T.Height, heights(wrong));
            end
            T.Data = [T.Data, data];
            T.Names = checked_names([T.Names, names], numel(T.Data), 'variable');
            T.Notes = [T.Notes, repmat({''}, 2, numel(data))];
        end

        function names = checked_row_names(T, names)
            if isempty(names)
                names = {};
            else
                names = checked_names(as_names(names), T.Height, 'row')';
            end
        end

        function T = with_variables(T, indices)
            T.Data = T.Data(1, indices);
            T.Names = matlab.lang.makeUniqueStrings(T.Names(1, indices));
            T.Notes = T.Notes(:, indices);
        end

        function T = with_rows(T, indices)
            for k = 1:numel(T.Data)
                T.Data{k} = rows_of(T.Data{k}, indices);
            end
            if ~isempty(T.RowNames)
                T.RowNames = matlab.lang.makeUniqueStrings(T.RowNames(indices, 1));
            end
            T.Height = numel(indices);
        end

        function indices = variable_indices(T, subscript)
            indices = table_positions(subscript, T.Names, numel(T.Data), 'variable');
        end

        function indices = row_indices(T, subscript)
            indices = table_positions(subscript, T.RowNames, T.Height, 'row');
        end

        function p = described(T)
            p.Description = T.Description;
            p.UserData = T.UserData;
            p.DimensionNames = T.DimensionNames;
            p.VariableNames = T.Names;
            p.VariableDescriptions = unless_blank(T.Notes(1, :));
            p.VariableUnits = unless_blank(T.Notes(2, :));
            p.RowNames = T.RowNames;
        end

        function T = with_properties(T, p)
            unknown = setdiff(fieldnames(p), fieldnames(described(T)));
            if ~isempty(unknown)
                error('MATLAB:table:UnknownProperty', 'A table has no property ''%s''.', unknown{1});
            end
            T.Description = p.Description;
            T.UserData = p.UserData;
            T.DimensionNames = checked_names(as_names(p.DimensionNames), 2, 'dimension');
            T.Names = checked_names(as_names(p.VariableNames), numel(T.Data), 'variable');
            T.Notes = [one_each(p.VariableDescriptions, numel(T.Data)); one_each(p.VariableUnits, numel(T.Data))];
            T.RowNames = checked_row_names(T, p.RowNames);
        end
    end
end

function names = checked_names(names, count, kind)
if numel(names) ~= count
    error('MATLAB:table:IncorrectNumberOfVarNames', '%d %s names are needed, not %d.', count, kind, numel(names));
elseif any(cellfun('isempty', names)) || (strcmp(kind, 'variable') && any(strcmp(names, 'Properties')))
    error('MATLAB:table:InvalidName', 'A %s name cannot be empty, nor a variable be named Properties.', kind);
end
sorted = sort(names);
repeated = find(strcmp(sorted(1:end - 1), sorted(2:end)), 1);
if ~isempty(repeated)
    error('MATLAB:table:DuplicateVarNames', 'The %s name ''%s'' is used twice.', kind, sorted{repeated});
end
end

function variable = blank_variable(type, rows)
switch type
    case {'cellstr', 'char'}
        variable = repmat({''}, rows, 1);
    case 'cell'
        variable = cell(rows, 1);
    case 'string'
        variable = repmat(string(NaN), rows, 1);
    case 'struct'
        variable = repmat(struct(), rows, 1);
    case 'logical'
        variable = false(rows, 1);
    case {'doublenan', 'doubleNaN', 'singlenan', 'singleNaN'}
        variable = NaN(rows, 1, type(1:6));
    otherwise
        variable = zeros(rows, 1, type);
end
end

function notes = unless_blank(notes)
if all(cellfun('isempty', notes))
    notes = {};
end
end

function notes = one_each(notes, count)
notes = as_names(notes);
if numel(notes) > count
    error('MATLAB:table:IncorrectNumberOfUnits', 'There are %d units or descriptions for %d variables.', numel(notes), count);
end
notes = [notes, repmat({''}, 1, count - numel(notes))];
end

function content = comparable(value)
if isa(value, 'table')
    content = {value.Data, value.Height, described(value)};
else
    content = {value};
end
end
