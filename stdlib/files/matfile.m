function m = matfile(filename, varargin)
% Reach the variables of a MAT-file as the fields of an object.
%
% m = matfile(filename)                        an existing file can only be read
% m = matfile(filename, 'Writable', true)
%
% m.A(rows, columns) reads part of a variable, and an assignment to it changes the file.
% who(m), whos(m) and size(m, 'A') describe the variables.
%
% Example:
%     m = matfile('results.mat');
%     m.A = magic(4);
%     corner = m.A(1:2, 1:2)
filename = char(filename);
[~, ~, extension] = fileparts(filename);
if isempty(extension)
    filename = [filename, '.mat'];
end
options = named_options(varargin, 'Writable', ~isfile(filename));
m = matlab.io.MatFile(filename, options.Writable);
end
