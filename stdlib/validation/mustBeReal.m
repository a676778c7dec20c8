function mustBeReal(value)
% Raise an error unless a value is real.
%
% mustBeReal(value)
%
% Example:
%     mustBeReal(2.5)
if ~isreal(value)
    error('MATLAB:validators:mustBeReal', 'It must be real.');
end
end
