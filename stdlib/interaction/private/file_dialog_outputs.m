function [file, folder, index] = file_dialog_outputs(path, patterns)
% All three are 0 for no path.
[file, folder, index] = deal(0);
if ~isempty(path)
    [folder, stem, extension] = fileparts(path);
    [file, folder] = deal([stem extension], regexprep(folder, '[/\\]?$', regexptranslate('escape', filesep), 'emptymatch', 'once'));
    index = max([1, find(cellfun(@(own) any(endsWith(own, extension, 'IgnoreCase', true)), patterns), 1)]);
end
end
