function mustBeNonzeroLengthText(value)
% Raise an error unless a value is text with at least one character.
%
% mustBeNonzeroLengthText(value)
%
% Example:
%     mustBeNonzeroLengthText('name')
mustBeText(value);
if isempty(value) || ~all(strlength(value) > 0, 'all')
    error('MATLAB:validators:mustBeNonzeroLengthText', 'It must be text with at least one character.');
end
end
