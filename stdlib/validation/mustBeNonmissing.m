function mustBeNonmissing(value)
% Raise an error unless every element is other than missing.
%
% mustBeNonmissing(value)
%
% Example:
%     mustBeNonmissing([1 2])
if any(ismissing(value(:)))
    error('MATLAB:validators:mustBeNonmissing', 'It must be other than missing.');
end
end
