function mustBeNonempty(value)
% Raise an error unless a value is other than empty.
%
% mustBeNonempty(value)
%
% Example:
%     mustBeNonempty(0)
if isempty(value)
    error('MATLAB:validators:mustBeNonempty', 'It must be other than empty.');
end
end
