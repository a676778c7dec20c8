function [path, was_cancelled] = imgetfile(options)
% Ask for an image file, as uigetfile does.
%
% [path, cancelled] = imgetfile
% [path, cancelled] = imgetfile(name, value)    'InitialPath', 'MultiSelect'
%
% Example:
%     if false, I = imread(imgetfile); end
arguments
    options.InitialPath char = ''
    options.MultiSelect = false
end
takes_several = isequal(options.MultiSelect, true) || strcmpi(options.MultiSelect, 'on');
formats = imformats;
filter = fullfile(options.InitialPath, strcat('*.', [formats.ext]'));
switches = {'off', 'on'};
[file, folder] = uigetfile(filter, 'Image to open', 'MultiSelect', switches{1 + takes_several});
was_cancelled = isequal(file, 0);
path = {};
if ~was_cancelled
    path = fullfile(folder, cellstr(file));
end
if ~takes_several
    path = char(path);
end
end
