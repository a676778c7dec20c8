function mustBeNonsparse(value)
% Raise an error unless a value is a full array.
%
% mustBeNonsparse(value)
%
% Example:
%     mustBeNonsparse(eye(2))
if issparse(value)
    error('MATLAB:validators:mustBeNonsparse', 'It must be a full array.');
end
end
