function mustBeValidVariableName(value)
% Raise an error unless a value is a valid variable name.
%
% mustBeValidVariableName(value)
%
% Example:
%     mustBeValidVariableName('total')
mustBeNonzeroLengthText(value);
if ~all(cellfun(@isvarname, as_names(value)))
    error('MATLAB:validators:mustBeValidVariableName', 'It must be a valid variable name.');
end
end
