function display(T)
% Print the name and size of the table, then its variables.
if ~isempty(inputname(1))
    fprintf('\n%s =\n', inputname(1));
end
if isempty(T)
    fprintf('\n  %s empty table\n\n', size_text(T));
else
    fprintf('\n  %s table\n\n', size_text(T));
    disp(T);
    fprintf('\n');
end
end
