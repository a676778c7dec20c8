function mustBeUnderlyingType(value, classes)
% Raise an error unless a value is of exactly one of some classes.
%
% mustBeUnderlyingType(value, classes)
%
% Example:
%     mustBeUnderlyingType(1, 'double')
if ~any(strcmp(class(value), classes))
    error('MATLAB:validators:mustBeUnderlyingType', 'It must be %s, not %s.', strjoin(as_names(classes), ' or '), class(value));
end
end
