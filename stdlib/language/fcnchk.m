function [f, problem] = fcnchk(f, varargin)
% Turn a function's name or an expression into something that can be called.
%
% f = fcnchk(f)                   handles and inline functions stay as they are
% f = fcnchk(expression, ...)     passes the further inputs to inline
% f = fcnchk(..., 'vectorized')   makes the expression element-wise
% [f, problem] = fcnchk(...)      gives a struct for error instead of raising it
%
% Example:
%     f = fcnchk('x ^ 2', 'vectorized');
%     y = f(1:3)
problem = struct('message', {}, 'identifier', {});
if is_text_scalar(f)
    f = strtrim(char(f));
    if ~isempty(regexp(f, '^(@|[A-Za-z]\w*(\.[A-Za-z]\w*)*$)', 'once'))
        f = str2func(f);
    elseif ~isempty(varargin) && strcmp(varargin{end}, 'vectorized')
        f = inline(vectorize(f), varargin{1:end - 1});
    else
        f = inline(f, varargin{:});
    end
elseif ~isa(f, 'function_handle') && ~isa(f, 'inline')
    problem = struct('message', sprintf('A function must be a handle, a name or an expression, not a %s.', class(f)), ...
        'identifier', 'MATLAB:fcnchk:invalidFunctionSpecifier');
    f = [];
    if nargout < 2
        error(problem);
    end
end
end
