function writelines(lines, filename, varargin)
% Write lines of text to a file.
%
% writelines(lines, filename)                  lines is text, a string array or a cell array of text
% writelines(lines, filename, name, value)     'WriteMode' ('overwrite' or 'append') and 'Encoding'
%
% Example:
%     writelines(["first"; "second"], 'notes.txt');
lines = cellstr(string(lines));
writecell(lines(:), filename, 'FileType', 'text', 'QuoteStrings', 'none', varargin{:});
end
