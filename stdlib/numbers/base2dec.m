function D = base2dec(text, base)
% Read whole numbers in a base from 2 to 36, one from each row or cell. Spaces are skipped.
%
% D = base2dec(text, base)
%
% Example:
%     D = base2dec('212', 3)
require_base(base);
if ~ischar(text)
    validateattributes(text, {'char', 'cell', 'string'}, {}, '', 'The input');
end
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
if all(is_digit(:))
    places = size(rows, 2) - 1:-1:0;
else
    places = sum(is_digit, 2) - cumsum(is_digit, 2);
end
D = sum(values .* min(double(base) .^ places, realmax), 2);
if isstring(text)
    D = reshape(D, size(text));
end
end
