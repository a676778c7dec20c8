function mustBeFinite(value)
% Raise an error unless every element is finite.
%
% mustBeFinite(value)
%
% Example:
%     mustBeFinite([1 2])
if ~all(isfinite(value(:)))
    error('MATLAB:validators:mustBeFinite', 'It must be finite.');
end
end
