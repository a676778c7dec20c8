function names = symvar(expression)
% The names of the variables in an expression, in alphabetical order.
%
% names = symvar(expression)
%
% A name before a parenthesis counts as a function, and i, j, pi, Inf, NaN and eps as constants.
%
% Example:
%     names = symvar('cos(pi * x) + beta')
if isa(expression, 'inline')
    names = argnames(expression);
    return
end
code = regexprep(char(expression), '(?<![\w)\]}.''])''([^'']|'''')*''|"[^"]*"', ' ');
names = regexp(code, '(?<![\w.@])[A-Za-z]\w*(?!\w|\s*\()', 'match');
names = reshape(setdiff(names, {'i', 'j', 'pi', 'inf', 'Inf', 'nan', 'NaN', 'eps', 'end', 'true', 'false'}), [], 1);
end
