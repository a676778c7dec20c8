function dlmwrite(filename, M, varargin)
% Write a matrix as delimited text, with 5 significant digits.
%
% dlmwrite(filename, M)                        separated by commas
% dlmwrite(filename, M, delimiter, R, C)       after R empty rows and C empty columns
% dlmwrite(filename, M, '-append', ...)
% dlmwrite(..., name, value)
%
% Options:
%     'delimiter', 'roffset', 'coffset'
%     'precision'     the number of digits, or a format such as '%.3f'
%     'newline'       'unix' or 'pc'
%
% Example:
%     dlmwrite('numbers.txt', [1 2.5; 3 4], 'delimiter', '\t', 'precision', 8);
is_flag = cellfun(@(x) is_text_scalar(x) && strcmpi(x, '-append'), varargin);
given = varargin(~is_flag);
if ~isempty(given) && ~any(strncmpi(given{1}, {'delimiter', 'precision', 'newline', 'roffset', 'coffset'}, 3))
    leading = min(find([cellfun(@is_text_scalar, given(2:end)), true], 1), 3);
    pairs = [{'delimiter', 'roffset', 'coffset'}; given(1:leading), cell(1, 3 - leading)];
    given = [pairs(1:2 * leading), given(leading + 1:end)];
end
options = named_options(given, 'delimiter', ',', 'precision', 5, 'newline', 'unix', 'roffset', 0, 'coffset', 0);
if iscell(M)
    M = cell2mat(M);
end
validateattributes(M, {'numeric', 'logical', 'char'}, {}, '', 'M');
delimiter = strrep(char(options.delimiter), '%', '%%');
ending = '\n';
if strcmp(validatestring(options.newline, {'unix', 'pc'}), 'pc')
    ending = '\r\n';
end

M = full(M(:, :)).';
columns = size(M, 1);
field = number_format(options.precision);
if ischar(M)
    field = '%c';
elseif ~isreal(M)
    field = [field, strrep(field, '%', '%+'), 'i'];
    M = [real(M(:)), imag(M(:))].';
end
text = repmat(sprintf([repmat(delimiter, 1, options.coffset + columns - 1), ending]), 1, options.roffset);
if ~isempty(M)
    row = [repmat(delimiter, 1, options.coffset), repmat([field, delimiter], 1, columns - 1), field, ending];
    text = [text, sprintf(row, M)];
end
writewhole(filename, text, any(is_flag));
end

function field = number_format(precision)
if isnumeric(precision)
    field = sprintf('%%.%dg', precision);
else
    field = char(precision);
end
end
