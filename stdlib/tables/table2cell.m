function C = table2cell(T)
% Put each row of each variable of a table in a cell.
%
% C = table2cell(T)
%
% Example:
%     C = table2cell(table([1; 2], {'a'; 'b'}))
validateattributes(T, {'table'}, {}, '', 'T');
names = T.Properties.VariableNames;
C = cell(size(T));
for k = 1:numel(names)
    variable = T.(names{k});
    if iscell(variable) && iscolumn(variable)
        C(:, k) = variable;
    else
        C(:, k) = num2cell(variable, 2:ndims(variable));
    end
end
end
