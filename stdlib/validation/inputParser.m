classdef inputParser < handle
    % Sort a function's inputs into required, optional and named ones, and check them.
    %
    % p = inputParser
    % addRequired(p, name, check)                 check is optional, and may fail or give false
    % addOptional(p, name, default, check)
    % addParameter(p, name, default, check, 'PartialMatchPriority', n)
    % parse(p, inputs...)                         fills p.Results, p.Unmatched and p.UsingDefaults
    %
    % Settings: FunctionName, CaseSensitive, KeepUnmatched, PartialMatching, StructExpand.
    %
    % Example:
    %     p = inputParser;
    %     addRequired(p, 'image', @isnumeric);
    %     addParameter(p, 'Gain', 1, @isscalar);
    %     parse(p, magic(3), 'gain', 2);
    %     gain = p.Results.Gain
    properties
        FunctionName char = ''
        CaseSensitive (1, 1) logical = false
        KeepUnmatched (1, 1) logical = false
        PartialMatching (1, 1) logical = true
        StructExpand (1, 1) logical = true
    end
    properties (Dependent)
        Parameters
    end
    properties (SetAccess = private)
        Results = struct()
        Unmatched = struct()
        UsingDefaults = {}
    end
    properties (Access = private)
        Scheme = struct('name', {}, 'kind', {}, 'default', {}, 'check', {}, 'priority', {})
    end

    methods
        function names = get.Parameters(p)
            names = sort({p.Scheme.name});
        end

        function addRequired(p, name, varargin)
            declare(p, 'required', name, [], varargin{:});
        end

        function addOptional(p, name, default, varargin)
            declare(p, 'optional', name, default, varargin{:});
        end

        function addParameter(p, name, default, varargin)
            declare(p, 'named', name, default, varargin{:});
        end

        function addParamValue(p, varargin)
            addParameter(p, varargin{:});
        end

        function twin = copy(p)
            twin = inputParser;
            for name = {'FunctionName', 'CaseSensitive', 'KeepUnmatched', 'PartialMatching', 'StructExpand', ...
                    'Results', 'Unmatched', 'UsingDefaults', 'Scheme'}
                twin.(name{1}) = p.(name{1});
            end
        end

        function parse(p, varargin)
            kinds = {p.Scheme.kind};
            positional = [find(strcmp(kinds, 'required')), find(strcmp(kinds, 'optional'))];
            results = {p.Scheme.default};
            is_given = false(size(results));
            next = 1;
            for k = positional
                is_required = strcmp(kinds{k}, 'required');
                if next > numel(varargin) && is_required
                    reject(p, 'MATLAB:InputParser:notEnoughInputs', 'The input ''%s'' is missing.', p.Scheme(k).name);
                elseif next > numel(varargin) || (~is_required && starts_pairs(p, k, varargin(next:end)))
                    break
                end
                verify(p, k, varargin{next});
                [results{k}, is_given(k)] = deal(varargin{next}, true);
                next = next + 1;
            end
            unmatched = struct();
            for pair = named_pairs(p, varargin(next:end))
                [name, value] = pair{:};
                k = matches(p, name);
                if isscalar(k)
                    verify(p, k, value);
                    [results{k}, is_given(k)] = deal(value, true);
                elseif ~isempty(k)
                    reject(p, 'MATLAB:InputParser:AmbiguousParameter', '''%s'' could mean %s.', name, strjoin({p.Scheme(k).name}, ' or '));
                elseif p.KeepUnmatched
                    unmatched.(name) = value;
                else
                    reject(p, 'MATLAB:InputParser:UnmatchedParameter', 'There is no parameter ''%s''.', name);
                end
            end
            [names, order] = sort(reshape({p.Scheme.name}, 1, []));
            p.Results = cell2struct(reshape(results(order), 1, []), names, 2);
            p.Unmatched = unmatched;
            p.UsingDefaults = names(1, ~is_given(order));
        end
    end

    methods (Access = private)
        function declare(p, kind, name, default, varargin)
            if ~isvarname(name)
                error('MATLAB:InputParser:NameMustBeValid', 'The name of an input must be a valid variable name.');
            elseif any(strcmp(name, {p.Scheme.name})) || (~p.CaseSensitive && any(strcmpi(name, {p.Scheme.name})))
                error('MATLAB:InputParser:DuplicateName', 'There is already an input named ''%s''.', name);
            end
            has_check = mod(numel(varargin), 2);
            options = named_options(varargin(1 + has_check:end), 'PartialMatchPriority', 1);
            check = [];
            if has_check
                check = varargin{1};
                validateattributes(check, {'function_handle'}, {}, '', 'The check');
            end
            p.Scheme(end + 1) = struct('name', char(name), 'kind', kind, 'default', {default}, 'check', {check}, ...
                'priority', options.PartialMatchPriority);
        end

        function found = matches(p, name)
            names = {p.Scheme.name};
            if ~p.CaseSensitive
                [names, name] = deal(lower(names), lower(name));
            end
            kinds = {p.Scheme.kind};
            found = find(strcmp(names, name) & ~strcmp(kinds, 'required'));
            if isempty(found) && p.PartialMatching && ~isempty(name)
                found = find(strncmp(names, name, numel(name)) & strcmp(kinds, 'named'));
                priorities = [p.Scheme(found).priority];
                found = found(priorities == min(priorities));
            end
        end

        function tf = starts_pairs(p, k, rest)
            % Text fills an optional place only if it names no parameter, and a check vouches for it.
            [value, check] = deal(rest{1}, p.Scheme(k).check);
            if isstruct(value)
                tf = p.StructExpand && isscalar(value) && (isempty(check) || ~passes(check, value));
            elseif ~is_text_scalar(value)
                tf = false;
            elseif numel(rest) > 1 && ~isempty(matches(p, char(value)))
                tf = true;
            else
                tf = isempty(check) || (p.KeepUnmatched && numel(rest) > 1 && ~passes(check, value));
            end
        end

        function pairs = named_pairs(p, rest)
            pairs = cell(2, 0);
            while ~isempty(rest)
                if isstruct(rest{1}) && isscalar(rest{1}) && p.StructExpand
                    pairs = [pairs, [fieldnames(rest{1}), struct2cell(rest{1})]'];
                    rest(1) = [];
                elseif ~is_text_scalar(rest{1})
                    reject(p, 'MATLAB:InputParser:ParamMustBeChar', 'A parameter''s name must be text, not a %s.', class(rest{1}));
                elseif isscalar(rest)
                    reject(p, 'MATLAB:InputParser:ParamMissingValue', 'The parameter ''%s'' has no value.', rest{1});
                else
                    pairs(:, end + 1) = {char(rest{1}); rest{2}};
                    rest(1:2) = [];
                end
            end
        end

        function verify(p, k, value)
            if isempty(p.Scheme(k).check)
                return
            end
            [tf, identifier, reason] = passes(p.Scheme(k).check, value);
            if ~tf
                reject(p, identifier, 'Invalid value for ''%s''. %s', p.Scheme(k).name, reason);
            end
        end

        function reject(p, identifier, varargin)
            message = sprintf(varargin{:});
            if ~isempty(p.FunctionName)
                message = [p.FunctionName ': ' message];
            end
            error(identifier, '%s', message);
        end
    end
end

function [tf, identifier, reason] = passes(check, value)
identifier = 'MATLAB:InputParser:ArgumentFailedValidation';
reason = sprintf('It must satisfy %s.', func2str(check));
try
    % A check may give a verdict, or give nothing and raise an error.
    verdict = {};
    [verdict{1:0}] = check(value);
    tf = isempty(verdict) || ~islogical(verdict{1}) || (~isempty(verdict{1}) && all(verdict{1}(:)));
catch failure
    [tf, reason] = deal(false, failure.message);
    if ~isempty(failure.identifier)
        identifier = failure.identifier;
    end
end
end
