function mustBeFile(value)
% Raise an error unless a value is the name of an existing file.
%
% mustBeFile(value)
%
% Example:
%     fclose(fopen('notes.txt', 'a'));
%     mustBeFile('notes.txt')
mustBeNonzeroLengthText(value);
if ~all(isfile(value), 'all')
    error('MATLAB:validators:mustBeFile', 'It must be the name of an existing file.');
end
end
