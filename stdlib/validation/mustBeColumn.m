function mustBeColumn(value)
% Raise an error unless a value is a column.
%
% mustBeColumn(value)
%
% Example:
%     mustBeColumn([1; 2])
if ~iscolumn(value)
    error('MATLAB:validators:mustBeColumn', 'It must be a column.');
end
end
