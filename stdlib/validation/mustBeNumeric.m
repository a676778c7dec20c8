function mustBeNumeric(value)
% Raise an error unless a value is numeric.
%
% mustBeNumeric(value)
%
% Example:
%     mustBeNumeric(uint8(3))
if ~isnumeric(value)
    error('MATLAB:validators:mustBeNumeric', 'It must be numeric.');
end
end
