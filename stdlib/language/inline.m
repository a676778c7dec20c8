classdef inline
    % A function made from the text of an expression; the older form of an anonymous function.
    %
    % f = inline(expression)              its inputs are the variables in it, in alphabetical order, or x
    % f = inline(expression, name, ...)   these inputs
    % f = inline(expression, n)           the inputs x, P1, ..., Pn
    %
    % Example:
    %     f = inline('a .^ 2 + b');
    %     y = f(3, 1)
    properties (SetAccess = private, Hidden)
        Expression
        Inputs
        Handle
    end

    methods
        function f = inline(expression, varargin)
            if nargin == 0
                expression = '[]';
            end
            mustBeTextScalar(expression);
            f.Expression = strtrim(char(expression));
            if isempty(varargin)
                f.Inputs = symvar(f.Expression);
                if isempty(f.Inputs)
                    f.Inputs = {'x'};
                end
            elseif isnumeric(varargin{1})
                f.Inputs = [{'x'}; numbered_names('P', 1:varargin{1})'];
            else
                f.Inputs = strtrim(as_names(varargin))';
                mustBeValidVariableName(f.Inputs);
            end
            f.Handle = str2func(['@(' strjoin(f.Inputs', ',') ') ' f.Expression]);
        end

        function varargout = feval(f, varargin)
            if ~isa(f, 'inline')
                [varargout{1:nargout}] = builtin('feval', f, varargin{:});
            elseif numel(varargin) < numel(f.Inputs)
                error('MATLAB:inline:tooFewInputs', 'The function takes %d inputs, not %d.', numel(f.Inputs), numel(varargin));
            else
                [varargout{1:max(nargout, 1)}] = f.Handle(varargin{:});
            end
        end

        function varargout = subsref(f, steps)
            if isscalar(steps) && strcmp(steps.type, '()')
                [varargout{1:max(nargout, 1)}] = feval(f, steps.subs{:});
            else
                varargout = {builtin('subsref', f, steps)};
            end
        end

        function text = char(f)
            text = f.Expression;
        end

        function count = nargin(f)
            count = numel(f.Inputs);
        end

        function count = nargout(~)
            count = 1;
        end

        function disp(f)
            fprintf('     Inline function:\n     f(%s) = %s\n', strjoin(f.Inputs', ','), f.Expression);
        end

        function display(f)
            name = inputname(1);
            if isempty(name)
                name = 'ans';
            end
            fprintf('\n%s =\n\n     Inline function:\n     %s(%s) = %s\n\n', name, name, strjoin(f.Inputs', ','), f.Expression);
        end
    end
end
