function mustBeText(value)
% Raise an error unless a value is text.
%
% mustBeText(value)
%
% Example:
%     mustBeText({'a', 'b'})
if ~(is_text_scalar(value) || isstring(value) || iscellstr(value))
    error('MATLAB:validators:mustBeText', 'It must be text.');
end
end
