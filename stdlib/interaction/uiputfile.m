function [file, folder, index] = uiputfile(varargin)
% Ask for the name of a file to write. One that exists is given only if the user agrees.
%
% [file, folder] = uiputfile                   both 0 if the user gives none
% [file, folder, index] = uiputfile(filter)    a name without an extension gets the filter's first
% [...] = uiputfile(filter, title, default)
%
% Example:
%     if false, [file, folder] = uiputfile('*.png'), end
[patterns, title, default] = file_dialog_inputs(varargin, 'File to write');
path = ask_path([title ':'], default, @(path) isfolder(fullfile(fileparts(path), '.')), 'The folder of ''%s'' does not exist.');
[~, ~, extension] = fileparts(path);
if ~isempty(path) && isempty(extension) && ~isempty(patterns{1})
    path = [path, regexp(patterns{1}{1}, '\.\w+$', 'match', 'once')];
end
if isfile(path) && ~strcmp(questdlg(sprintf('Replace ''%s''?', path), title, 'Yes', 'No', 'No'), 'Yes')
    path = '';
end
[file, folder, index] = file_dialog_outputs(path, patterns);
end
