function D = bin2dec(text)
% Read binary numbers, one from each row or cell.
%
% D = bin2dec(text)   spaces are skipped; the prefix 0b and a suffix such as s8 are allowed
%
% Example:
%     D = bin2dec(['011'; '110'])
D = read_literals(text, 2, '0b');
end
