classdef MException
% An error as a value, which catch receives and throw raises.
%
% exception = MException(identifier, format, A, ...)
% exception = addCause(exception, cause)
% text = getReport(exception)
% throw(exception), rethrow(exception), throwAsCaller(exception)
%
% Its properties are identifier, message, cause and stack.
%
% Example:
%     try
%         throw(MException('demo:size', 'Width %d is too small.', 3))
%     catch problem
%         disp(problem.message)
%     end
    properties (SetAccess = private)
        identifier = ''
        message = ''
        cause = cell(0, 1)
        stack = struct('file', {}, 'name', {}, 'line', {})
    end

    methods
        function exception = MException(identifier, format, varargin)
            narginchk(2, Inf);
            identifier = char(identifier);
            if ~isempty(identifier) && (~any(identifier == ':') || any(isspace(identifier)))
                error('MATLAB:MException:badIdentifier', ...
                    'The identifier must be words joined by colons, not ''%s''.', identifier);
            end
            exception.identifier = identifier;
            exception.message = sprintf(char(format), varargin{:});
        end

        function exception = addCause(exception, cause)
            if ~isa(cause, 'MException')
                error('MATLAB:MException:badCause', 'The cause must be an MException, not a %s.', class(cause));
            end
            exception.cause{end + 1, 1} = cause;
        end

        function text = getReport(exception, detail, varargin)
            % There are never hyperlinks in the text, whatever the further arguments ask.
            text = exception.message;
            if nargin > 1 && strcmpi(detail, 'basic')
                return
            end
            for place = reshape(exception.stack, 1, [])
                text = sprintf('%s\n\nError in %s (line %d)', text, place.name, place.line);
            end
            for k = 1:numel(exception.cause)
                text = sprintf('%s\n\nCaused by:\n    %s', text, exception.cause{k}.message);
            end
        end

        function throw(exception)
            builtin('throw', exception);
        end

        function rethrow(exception)
            builtin('rethrow', exception);
        end

        function throwAsCaller(exception)
            builtin('throwAsCaller', exception);
        end
    end
end
