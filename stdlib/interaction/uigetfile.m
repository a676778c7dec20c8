function [file, folder, index] = uigetfile(varargin)
% Ask for a file to open. The files that fit the filter are listed, and one is named or numbered.
%
% [file, folder] = uigetfile                    both 0 if the user gives none
% [file, folder, index] = uigetfile(filter)     such as '*.png;*.jpg', or a column of these
% [...] = uigetfile(filter, title, default)
% [...] = uigetfile(..., 'MultiSelect', 'on')   asks until the answer is empty, and gives a row of cells
%
% Example:
%     if false, [file, folder] = uigetfile('*.png'), end
takes_several = nargin > 1 && isequal(strcmpi(varargin{end - 1}, 'MultiSelect'), true);
[patterns, title, default] = file_dialog_inputs(varargin(1:end - 2 * takes_several), 'File to open');
takes_several = takes_several && strcmpi(varargin{end}, 'on');
found = cellfun(@dir, [patterns{:}], 'UniformOutput', false);
found = vertcat(struct('name', {}, 'folder', {}, 'date', {}, 'bytes', {}, 'isdir', {}, 'datenum', {}), found{:});
found = found(~[found.isdir]);
offered = unique(fullfile({found.folder}, {found.name}), 'stable');
offered = offered(1:min(end, 30));
listing = arrayfun(@(k) sprintf('  %d) %s\n', k, erase(offered{k}, [pwd filesep])), 1:numel(offered), 'UniformOutput', false);
number_of = @(path) find(str2double(regexprep(path, '.*[/\\]', '')) == 1:numel(offered));
paths = {};
while isempty(paths) || takes_several
    path = ask_path([listing{:} title ':'], default, @(path) isfile(path) || ~isempty(number_of(path)), 'There is no file ''%s''.');
    if isempty(path)
        break
    elseif ~isfile(path)
        path = offered{number_of(path)};
    end
    [paths{end + 1}, listing, default] = deal(path, {}, '');
end
[file, folder, index] = file_dialog_outputs(char(paths(1:min(end, 1))), patterns);
if numel(paths) > 1
    file = erase(paths, folder);
end
end
