function mustBePositive(value)
% Raise an error unless every element is positive.
%
% mustBePositive(value)
%
% Example:
%     mustBePositive([1 2])
mustBeNumericOrLogical(value);
mustBeReal(value);
if ~all(value(:) > 0)
    error('MATLAB:validators:mustBePositive', 'It must be positive.');
end
end
