function folder = uigetdir(default, title)
% Ask for a folder.
%
% folder = uigetdir                    0 if the user gives none
% folder = uigetdir(default, title)
%
% Example:
%     if false, folder = uigetdir, end
arguments
    default char = ''
    title char = 'Folder'
end
folder = ask_path([title ':'], default, @isfolder, 'There is no folder ''%s''.');
if isempty(folder)
    folder = 0;
end
end
