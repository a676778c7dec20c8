function mustBeGreaterThan(value, limit)
% Raise an error unless every element is greater than a limit.
%
% mustBeGreaterThan(value, limit)
%
% Example:
%     mustBeGreaterThan([3 4], 2)
mustBeNumericOrLogical(value);
mustBeReal(value);
if ~all(value(:) > limit)
    error('MATLAB:validators:mustBeGreaterThan', 'It must be greater than %g.', limit);
end
end
