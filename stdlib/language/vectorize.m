function f = vectorize(f)
% Put a dot before each *, / and ^ of an expression or an inline function.
%
% g = vectorize(f)
%
% Example:
%     text = vectorize('x^2 / y')
if isa(f, 'inline')
    names = argnames(f);
    f = inline(vectorize(char(f)), names{:});
elseif isa(f, 'function_handle')
    f = vectorize(func2str(f));
else
    f = regexprep(char(f), '\.?([*/^])', '.$1');
end
end
