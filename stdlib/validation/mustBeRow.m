function mustBeRow(value)
% Raise an error unless a value is a row.
%
% mustBeRow(value)
%
% Example:
%     mustBeRow([1 2])
if ~isrow(value)
    error('MATLAB:validators:mustBeRow', 'It must be a row.');
end
end
