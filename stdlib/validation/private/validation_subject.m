function [prefix, subject] = validation_subject(function_name, variable_name, position)
% The start of an error's identifier, and what its message calls the argument.
prefix = 'MATLAB:';
subject = 'The input';
if nargin == 1 && isnumeric(function_name)
    subject = sprintf('Input %d', function_name);
    return
end
if nargin > 0 && strlength(function_name) > 0
    prefix = ['MATLAB:' regexprep(char(function_name), '\W', '_') ':'];
end
has_name = nargin > 1 && strlength(variable_name) > 0;
if nargin > 2 && has_name
    subject = sprintf('Input %d, %s,', position, variable_name);
elseif nargin > 2
    subject = sprintf('Input %d', position);
elseif has_name
    subject = char(variable_name);
end
end
