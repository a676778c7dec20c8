function writetable(T, varargin)
% Write a table as delimited text, or into an .xlsx workbook.
%
% writetable(T, filename)
% writetable(T, filename, name, value)
%
% It has the options of writematrix, and:
%     'WriteVariableNames'    true, unless 'WriteMode' is 'append'
%     'WriteRowNames'         false
%
% A variable with several columns gets the headings name_1, name_2 and so on.
%
% Example:
%     writetable(table([4; 9], 'VariableNames', {'Area'}), 'regions.csv');
validateattributes(T, {'table'}, {}, '', 'T');
if mod(numel(varargin), 2) == 0
    varargin = [{'table.txt'}, varargin];
end
[has_row_names, varargin] = taken_option(varargin, 'WriteRowNames', false);
[has_names, varargin] = taken_option(varargin, 'WriteVariableNames', ...
    ~strcmpi(taken_option(varargin, 'WriteMode', ''), 'append'));

names = T.Properties.VariableNames;
blocks = cellfun(@(name) headed_columns(name, T.(name)), names, 'UniformOutput', false);
if has_row_names && ~isempty(T.Properties.RowNames)
    blocks = [{headed_columns(T.Properties.DimensionNames{1}, T.Properties.RowNames(:))}, blocks];
end
cells = [cell(height(T) + 1, 0), blocks{:}];
writecell(cells(2 - has_names:end, :), varargin{:});
end

function [value, rest] = taken_option(given, name, value)
% The pairs follow the file's name.
places = 2 * find(cellfun(@(word) strncmpi(word, name, max(strlength(word), 6)), given(2:2:end)));
if ~isempty(places)
    value = given{places(end) + 1};
end
rest = given;
rest([places, places + 1]) = [];
end

function cells = headed_columns(name, variable)
if ischar(variable)
    cells = cellstr(variable);
elseif iscell(variable)
    cells = spread(variable(:, :));
else
    cells = num2cell(variable(:, :));
end
headings = {name};
if size(cells, 2) ~= 1
    headings = arrayfun(@(k) sprintf('%s_%d', name, k), 1:size(cells, 2), 'UniformOutput', false);
end
cells = [headings; cells];
end

function wide = spread(cells)
% Gives each element of an array in a cell a column of its own.
wide = cell(size(cells, 1), 0);
for column = cells
    block = column;
    for row = find(cellfun(@(x) ~ischar(x) && numel(x) > 1, column)).'
        block(row, 1:numel(column{row})) = num2cell(column{row}(:).');
    end
    wide = [wide, block];
end
end
