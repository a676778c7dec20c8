function D = base2dec(text, base)
% Read whole numbers in a base from 2 to 36, one from each row or cell. Spaces are skipped.
%
% D = base2dec(text, base)
%
% Example:
%     D = base2dec('212', 3)
require_base(base);
validateattributes(text, {'char', 'cell', 'string'}, {}, '', 'The text');
rows = char(text);
if isempty(rows)
    D = [];
    return
end
is_digit = rows ~= ' ' & rows ~= 0;
codes = double(upper(rows));
values = (codes - '0' - 7 * (codes >= 'A')) .* is_digit;
is_wrong = values < 0 | values >= base | (codes > '9' & codes < 'A');
if any(is_wrong(:))
    error('MATLAB:base2dec:NumberOutsideRange', '''%s'' is not a digit in base %d.', rows(find(is_wrong, 1)), base);
end
D = zeros(size(rows, 1), 1);
for place = 1:size(rows, 2)
    D = D .* (1 + (double(base) - 1) * is_digit(:, place)) + values(:, place);
end
if isstring(text)
    D = reshape(D, size(text));
end
end
