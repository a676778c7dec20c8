classdef Map < handle
    % Values stored under keys, which are text or numbers.
    %
    % m = containers.Map                  text keys, any values
    % m = containers.Map(keys, values)
    % m = containers.Map(keys, values, 'UniformValues', false)
    % m = containers.Map('KeyType', type, 'ValueType', type)
    %
    % m(key) reads or stores a value. keys(m) and values(m) list them in the order of the keys;
    % values(m, keys), isKey(m, keys) and remove(m, keys) take a cell array of keys. [m; n] merges
    % maps. A map is a handle: its copies share their contents.
    %
    % Example:
    %     ages = containers.Map({'ann', 'bo'}, [31 27]);
    %     ages('cy') = 45;
    %     names = keys(ages)
    properties (Dependent)
        Count
    end
    properties (SetAccess = private)
        KeyType = 'char'
        ValueType = 'any'
    end
    properties (Access = private)
        % A hash table: each bucket lists positions in Keys and Values, which are in no order.
        Keys = cell(1, 0)
        Values = cell(1, 0)
        Buckets = cell(1, 17)
    end

    methods
        function map = Map(varargin)
            has_contents = nargin >= 2 && ~(is_text_scalar(varargin{1}) && ...
                any(strcmpi(varargin{1}, {'KeyType', 'ValueType', 'UniformValues'})));
            options = named_options(varargin(1 + 2 * has_contents:end), 'KeyType', 'char', 'ValueType', 'any', 'UniformValues', true);
            [new_keys, new_values] = deal({});
            if has_contents
                [new_keys, options.KeyType] = listed_keys(varargin{1});
                new_values = listed_values(varargin{2}, numel(new_keys), options.UniformValues);
                if options.UniformValues
                    options.ValueType = common_type(new_values);
                end
            end
            map.KeyType = validatestring(options.KeyType, key_types(), '', 'KeyType');
            map.ValueType = validatestring(options.ValueType, [key_types(), {'any', 'logical', 'int8', 'uint8', 'int16', 'uint16'}], '', 'ValueType');
            for k = 1:numel(new_keys)
                store(map, new_keys{k}, new_values{k});
            end
        end

        function count = get.Count(map)
            count = uint64(numel(map.Keys));
        end

        function list = keys(map)
            list = map.Keys(1, key_order(map));
        end

        function list = values(map, wanted)
            if nargin < 2
                list = map.Values(1, key_order(map));
            elseif iscell(wanted)
                list = reshape(map.Values(cellfun(@(key) position_of(map, key), wanted)), size(wanted));
            else
                error('MATLAB:Containers:Map:ArgumentMustBeCell', 'The keys must be in a cell array.');
            end
        end

        function tf = isKey(map, key)
            if iscell(key) || (isstring(key) && ~isscalar(key))
                tf = false(size(key));
                for k = 1:numel(key)
                    tf(k) = isKey(map, key{k});
                end
            else
                tf = accepts(map, key) && ~isempty(locate(map, key));
            end
        end

        function map = remove(map, unwanted)
            if isstring(unwanted)
                unwanted = cellstr(unwanted);
            elseif ~iscell(unwanted)
                unwanted = {unwanted};
            end
            positions = cellfun(@(key) position_of(map, key), unwanted);
            for position = flip(unique(reshape(positions, 1, [])))
                discard(map, position);
            end
        end

        function count = length(map)
            count = numel(map.Keys);
        end

        function count = numel(map, varargin)
            count = numel(map.Keys);
        end

        function varargout = size(map, varargin)
            [varargout{1:max(nargout, 1)}] = size(map.Keys', varargin{:});
        end

        function tf = isempty(map)
            tf = isempty(map.Keys);
        end

        function tf = isequal(first, varargin)
            matches = @(other) isa(other, 'containers.Map') && isa(first, 'containers.Map') && ...
                isequal(keys(first), keys(other)) && isequal(values(first), values(other));
            tf = all(cellfun(matches, varargin));
        end

        function varargout = subsref(map, steps)
            if strcmp(steps(1).type, '.')
                [varargout{1:nargout}] = builtin('subsref', map, steps);
                return
            end
            value = map.Values{position_of(map, only_key(steps(1)))};
            if isscalar(steps)
                varargout = {value};
            else
                [varargout{1:nargout}] = subsref(value, steps(2:end));
            end
        end

        function map = subsasgn(map, steps, value)
            key = only_key(steps(1));
            if ~isscalar(steps)
                value = subsasgn(map.Values{position_of(map, key)}, steps(2:end), value);
            end
            store(map, key, value);
        end

        function merged = vertcat(varargin)
            if ~all(cellfun(@(part) isa(part, 'containers.Map'), varargin))
                error('MATLAB:Containers:Map:vertcat', 'Only maps can be merged with a map.');
            end
            merged = containers.Map('KeyType', varargin{1}.KeyType, 'ValueType', varargin{1}.ValueType);
            for k = 1:nargin
                part = varargin{k};
                if ~strcmp(part.ValueType, merged.ValueType)
                    merged.ValueType = 'any';
                end
                cellfun(@(key, value) store(merged, key, value), part.Keys, part.Values);
            end
        end

        function varargout = horzcat(varargin)
            error('MATLAB:Containers:Map:horzcat', 'Maps are merged with a semicolon, as in [m; n].');
        end

        function disp(map)
            fprintf('  Map with properties:\n\n        Count: %d\n      KeyType: %s\n    ValueType: %s\n', ...
                map.Count, map.KeyType, map.ValueType);
        end
    end

    methods (Access = private)
        function tf = accepts(map, key)
            if strcmp(map.KeyType, 'char')
                tf = (ischar(key) && size(key, 1) <= 1) || is_text_scalar(key);
            else
                tf = (isnumeric(key) || islogical(key)) && isscalar(key) && isreal(key) && ~isnan(key);
            end
        end

        function [position, bucket, key] = locate(map, key)
            if ~accepts(map, key)
                error('MATLAB:Containers:TypeMismatch', 'The keys of this map are %s, not a %s %s.', map.KeyType, size_text(key), class(key));
            end
            % Sines scatter similar keys over the buckets at the cost of one vector operation.
            if strcmp(map.KeyType, 'char')
                key = char(key);
                if isempty(key)
                    key = '';
                end
                bucket = mod(floor(1e9 * sum(key(:)' .* sin(1:numel(key)))), numel(map.Buckets)) + 1;
                candidates = map.Buckets{bucket};
                position = candidates(strcmp(map.Keys(candidates), key));
            else
                key = cast(key, map.KeyType);
                bucket = mod(floor(1e9 * sin(min(abs(double(key)), realmax))), numel(map.Buckets)) + 1;
                candidates = map.Buckets{bucket};
                position = candidates([map.Keys{candidates}] == key);
            end
        end

        function position = position_of(map, key)
            position = locate(map, key);
            if isempty(position)
                error('MATLAB:Containers:Map:NoKey', 'The map has no key ''%s''.', num2str(key));
            end
        end

        function store(map, key, value)
            [position, bucket, key] = locate(map, key);
            if ~strcmp(map.ValueType, 'any')
                value = converted(value, map.ValueType);
            end
            if isempty(position)
                position = numel(map.Keys) + 1;
                map.Keys{position} = key;
                map.Buckets{bucket}(end + 1) = position;
            end
            map.Values{position} = value;
            if position > 4 * numel(map.Buckets)
                map.Buckets = cell(1, 2 * position + 1);
                for k = 1:numel(map.Keys)
                    [~, bucket] = locate(map, map.Keys{k});
                    map.Buckets{bucket}(end + 1) = k;
                end
            end
        end

        function discard(map, position)
            % The last entry moves into the gap, so that no other position changes.
            last = numel(map.Keys);
            [~, bucket] = locate(map, map.Keys{position});
            [~, last_bucket] = locate(map, map.Keys{last});
            map.Buckets{bucket}(map.Buckets{bucket} == position) = [];
            map.Buckets{last_bucket}(map.Buckets{last_bucket} == last) = position;
            map.Keys(position) = map.Keys(last);
            map.Values(position) = map.Values(last);
            map.Keys(:, last) = [];
            map.Values(:, last) = [];
        end

        function order = key_order(map)
            if strcmp(map.KeyType, 'char')
                [~, order] = sort(map.Keys);
            else
                [~, order] = sort([map.Keys{:}]);
            end
        end
    end
end

function types = key_types()
types = {'char', 'double', 'single', 'int32', 'uint32', 'int64', 'uint64'};
end

function key = only_key(step)
if ~strcmp(step.type, '()') || ~isscalar(step.subs)
    error('MATLAB:Containers:Map:LimitedIndexing', 'A map takes one key, in parentheses.');
end
key = step.subs{1};
end

function [list, type] = listed_keys(list)
if ischar(list)
    list = {list};
end
list = as_cells(list);
if isempty(list) || is_text_scalar(list{1})
    type = 'char';
elseif any(strcmp(class(list{1}), key_types()))
    type = class(list{1});
else
    type = 'double';
end
end

function list = listed_values(list, count, are_uniform)
if count == 1 && (~iscell(list) || (~isscalar(list) && ~are_uniform))
    list = {list};
end
list = as_cells(list);
if numel(list) ~= count
    error('MATLAB:Containers:Map:MismatchCount', 'There are %d keys for %d values.', count, numel(list));
end
end

function list = as_cells(list)
if isstring(list)
    list = cellstr(list);
elseif ~iscell(list)
    list = num2cell(list);
end
end

function type = common_type(list)
type = 'any';
if isempty(list)
    return
elseif iscellstr(list)
    type = 'char';
elseif (isnumeric(list{1}) || islogical(list{1})) && all(cellfun(@(x) isscalar(x) && isa(x, class(list{1})), list(:)))
    type = class(list{1});
end
end

function value = converted(value, type)
if strcmp(type, 'char') && (ischar(value) || is_text_scalar(value))
    value = char(value);
elseif ~strcmp(type, 'char') && (isnumeric(value) || islogical(value)) && isscalar(value)
    value = cast(value, type);
else
    error('MATLAB:Containers:TypeMismatch', 'The values of this map are %s, not a %s %s.', type, size_text(value), class(value));
end
end
