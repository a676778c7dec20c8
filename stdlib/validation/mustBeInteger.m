function mustBeInteger(value)
% Raise an error unless every element is a whole number.
%
% mustBeInteger(value)
%
% Example:
%     mustBeInteger([1 2])
mustBeNumericOrLogical(value);
mustBeReal(value);
if isfloat(value) && ~all(isfinite(value(:)) & value(:) == floor(value(:)))
    error('MATLAB:validators:mustBeInteger', 'It must be a whole number.');
end
end
