function mustBeGreaterThanOrEqual(value, limit)
% Raise an error unless every element is at least a limit.
%
% mustBeGreaterThanOrEqual(value, limit)
%
% Example:
%     mustBeGreaterThanOrEqual([2 4], 2)
mustBeNumericOrLogical(value);
mustBeReal(value);
if ~all(value(:) >= limit)
    error('MATLAB:validators:mustBeGreaterThanOrEqual', 'It must be at least %g.', limit);
end
end
