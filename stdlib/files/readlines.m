function lines = readlines(filename, varargin)
% Read the lines of a text file, as a column of strings.
%
% lines = readlines(filename)
% lines = readlines(filename, name, value)
%
% Options:
%     'EmptyLineRule'     'read' or 'skip'
%     'WhitespaceRule'    'preserve' or 'trim'
%     'Encoding'          found from the content unless given
%
% Example:
%     writelines(["first"; "second"], 'notes.txt');
%     lines = readlines('notes.txt', 'EmptyLineRule', 'skip')
options = named_options(varargin, 'EmptyLineRule', 'read', 'WhitespaceRule', 'preserve', 'Encoding', '');
lines = string(regexp(fileread(filename, 'Encoding', options.Encoding), '\r\n|\n|\r', 'split')).';
if strcmp(validatestring(options.WhitespaceRule, {'preserve', 'trim'}), 'trim')
    lines = strtrim(lines);
end
if strcmp(validatestring(options.EmptyLineRule, {'read', 'skip'}), 'skip')
    lines = lines(strlength(strtrim(lines)) > 0);
end
end
