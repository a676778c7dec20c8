function mustBeVector(value, option)
% Raise an error unless a value is a row or a column.
%
% mustBeVector(value)
% mustBeVector(value, 'allow-all-empties')
%
% Example:
%     mustBeVector([1 2 3])
if nargin > 1
    validatestring(option, {'allow-all-empties'});
end
if ~isvector(value) && ~(nargin > 1 && isempty(value))
    error('MATLAB:validators:mustBeVector', 'It must be a vector.');
end
end
