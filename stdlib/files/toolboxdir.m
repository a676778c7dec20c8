function folder = toolboxdir(name)
% The folder in which MATLAB would keep a toolbox. It does not exist, but imread finds the samples below it.
%
% folder = toolboxdir(name)    'images' or 'matlab'
%
% Example:
%     I = imread(fullfile(toolboxdir('images'), 'imdata', 'coins.png'));
folder = fullfile(matlabroot, 'toolbox', validatestring(name, {'images', 'matlab'}, '', 'The toolbox'));
end
