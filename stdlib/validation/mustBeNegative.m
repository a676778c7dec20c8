function mustBeNegative(value)
% Raise an error unless every element is negative.
%
% mustBeNegative(value)
%
% Example:
%     mustBeNegative(-1)
mustBeNumericOrLogical(value);
mustBeReal(value);
if ~all(value(:) < 0)
    error('MATLAB:validators:mustBeNegative', 'It must be negative.');
end
end
