function mustBeNonpositive(value)
% Raise an error unless every element is zero or negative.
%
% mustBeNonpositive(value)
%
% Example:
%     mustBeNonpositive([0 -2])
mustBeNumericOrLogical(value);
mustBeReal(value);
if ~all(value(:) <= 0)
    error('MATLAB:validators:mustBeNonpositive', 'It must be zero or negative.');
end
end
