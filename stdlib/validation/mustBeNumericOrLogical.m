function mustBeNumericOrLogical(value)
% Raise an error unless a value is numeric or logical.
%
% mustBeNumericOrLogical(value)
%
% Example:
%     mustBeNumericOrLogical(true)
if ~isnumeric(value) && ~islogical(value)
    error('MATLAB:validators:mustBeNumericOrLogical', 'It must be numeric or logical.');
end
end
