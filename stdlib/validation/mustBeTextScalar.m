function mustBeTextScalar(value)
% Raise an error unless a value is one piece of text.
%
% mustBeTextScalar(value)
%
% Example:
%     mustBeTextScalar('name')
if ~is_text_scalar(value)
    error('MATLAB:validators:mustBeTextScalar', 'It must be one piece of text.');
end
end
