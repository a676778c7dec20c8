function f = as_function(f)
% A handle for an expression or an equation that is given as text.
if ~isa(f, 'function_handle')
    f = inline(regexprep(char(f), '^(.*?)==?(.*)$', '($1) - ($2)'));
    f = str2func(sprintf('@(%s) %s', strjoin(argnames(f), ','), formula(f)));
end
end
