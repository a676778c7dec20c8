function mustBeNonzero(value)
% Raise an error unless every element is other than zero.
%
% mustBeNonzero(value)
%
% Example:
%     mustBeNonzero([-1 2])
mustBeNumericOrLogical(value);
if any(value(:) == 0)
    error('MATLAB:validators:mustBeNonzero', 'It must be other than zero.');
end
end
