function mustBeScalarOrEmpty(value)
% Raise an error unless a value is a scalar or empty.
%
% mustBeScalarOrEmpty(value)
%
% Example:
%     mustBeScalarOrEmpty([])
if numel(value) > 1
    error('MATLAB:validators:mustBeScalarOrEmpty', 'It must be a scalar or empty.');
end
end
