function mustBeMatrix(value)
% Raise an error unless a value is a matrix.
%
% mustBeMatrix(value)
%
% Example:
%     mustBeMatrix(eye(2))
if ~ismatrix(value)
    error('MATLAB:validators:mustBeMatrix', 'It must be a matrix.');
end
end
