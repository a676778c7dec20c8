function mustBeLessThanOrEqual(value, limit)
% Raise an error unless every element is at most a limit.
%
% mustBeLessThanOrEqual(value, limit)
%
% Example:
%     mustBeLessThanOrEqual([1 2], 2)
mustBeNumericOrLogical(value);
mustBeReal(value);
if ~all(value(:) <= limit)
    error('MATLAB:validators:mustBeLessThanOrEqual', 'It must be at most %g.', limit);
end
end
