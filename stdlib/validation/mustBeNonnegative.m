function mustBeNonnegative(value)
% Raise an error unless every element is zero or positive.
%
% mustBeNonnegative(value)
%
% Example:
%     mustBeNonnegative([0 2])
mustBeNumericOrLogical(value);
mustBeReal(value);
if ~all(value(:) >= 0)
    error('MATLAB:validators:mustBeNonnegative', 'It must be zero or positive.');
end
end
