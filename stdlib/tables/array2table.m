function T = array2table(A, varargin)
% Make a table with a variable for each column of a matrix.
%
% T = array2table(A)
% T = array2table(A, 'VariableNames', names, 'RowNames', names)
%
% Example:
%     T = array2table([1 2; 3 4], 'VariableNames', {'x', 'y'})
validateattributes(A, {class(A)}, {'2d'}, '', 'A');
columns = arrayfun(@(k) A(:, k), 1:size(A, 2), 'UniformOutput', false);
T = columns_to_table(columns, inputname(1), varargin);
end
