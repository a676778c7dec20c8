function D = hex2dec(text)
% Read hexadecimal numbers, one from each row or cell.
%
% D = hex2dec(text)   the prefix 0x and a suffix such as s8 are allowed
%
% Example:
%     D = hex2dec({'ff', '80'})
D = read_literals(text, 16, '0x');
end
