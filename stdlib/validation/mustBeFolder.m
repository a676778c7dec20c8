function mustBeFolder(value)
% Raise an error unless a value is the name of an existing folder.
%
% mustBeFolder(value)
%
% Example:
%     mustBeFolder(pwd)
mustBeNonzeroLengthText(value);
if ~all(isfolder(value), 'all')
    error('MATLAB:validators:mustBeFolder', 'It must be the name of an existing folder.');
end
end
