function f = callback_with(fun, parameters)
% A handle of one argument for a handle, an inline object, a name or an expression in x, P1, P2...
if isempty(parameters)
    fun = fcnchk(fun);
else
    fun = fcnchk(fun, numel(parameters));
end
if isa(fun, 'inline')
    fun = fun.Handle;
end
if isempty(parameters)
    f = fun;
else
    f = @(x) fun(x, parameters{:});
end
end
