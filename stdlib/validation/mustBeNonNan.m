function mustBeNonNan(value)
% Raise an error unless every element is other than NaN.
%
% mustBeNonNan(value)
%
% Example:
%     mustBeNonNan([1 Inf])
if any(isnan(value(:)))
    error('MATLAB:validators:mustBeNonNan', 'It must be other than NaN.');
end
end
