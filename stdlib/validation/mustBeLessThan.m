function mustBeLessThan(value, limit)
% Raise an error unless every element is less than a limit.
%
% mustBeLessThan(value, limit)
%
% Example:
%     mustBeLessThan([0 1], 2)
mustBeNumericOrLogical(value);
mustBeReal(value);
if ~all(value(:) < limit)
    error('MATLAB:validators:mustBeLessThan', 'It must be less than %g.', limit);
end
end
