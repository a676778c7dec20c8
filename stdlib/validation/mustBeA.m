function mustBeA(value, classes)
% Raise an error unless a value is of one of some classes.
%
% mustBeA(value, classes)
%
% Example:
%     mustBeA(1, {'double', 'single'})
if ~any(cellfun(@(name) isa(value, name), as_names(classes)))
    error('MATLAB:validators:mustBeA', 'It must be %s, not %s.', strjoin(as_names(classes), ' or '), class(value));
end
end
