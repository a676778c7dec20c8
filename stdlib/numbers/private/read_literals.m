function D = read_literals(text, base, prefix)
% Numbers in a base, which may have a literal's prefix, such as 0x, and suffix, such as s8.
letters = lower(char(text));
if ~any(letters(:) == [prefix(2), 'su'], 'all')
    D = base2dec(text, base);
    return
end
words = strtrim(lower(cellstr(text)));
D = base2dec(regexprep(words, ['^' prefix '|[su](8|16|32|64)$'], ''), base);
bits = str2double(regexp(words(:), '(?<=s)\d+$', 'match', 'once'));
is_negative = D >= 2 .^ (bits - 1);
D(is_negative) = D(is_negative) - 2 .^ bits(is_negative);
if isstring(text)
    D = reshape(D, size(text));
end
end
