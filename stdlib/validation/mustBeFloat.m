function mustBeFloat(value)
% Raise an error unless a value is double or single.
%
% mustBeFloat(value)
%
% Example:
%     mustBeFloat(single(1))
if ~isfloat(value)
    error('MATLAB:validators:mustBeFloat', 'It must be double or single.');
end
end
