function T = cell2table(C, varargin)
% Make a table with a variable for each column of a cell array.
%
% T = cell2table(C)       a column whose cells hold like rows becomes an array
% T = cell2table(C, 'VariableNames', names, 'RowNames', names)
%
% Example:
%     T = cell2table({'a', 1; 'b', 2}, 'VariableNames', {'Label', 'Count'})
validateattributes(C, {'cell'}, {'2d'}, '', 'C');
columns = arrayfun(@(k) stacked_variable(C(:, k)), 1:size(C, 2), 'UniformOutput', false);
T = columns_to_table(columns, inputname(1), varargin);
end
