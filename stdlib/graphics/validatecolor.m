function rgb = validatecolor(colors, count)
% A colour as red, green and blue from 0 to 1.
%
% rgb = validatecolor(color)                 a name, a code such as '#FF8000', or three numbers
% rgb = validatecolor(colors, 'multiple')    a row for each; the default is 'one'
%
% Example:
%     rgb = validatecolor({'red', '#0F0'}, 'multiple')
takes_several = nargin > 1 && strcmp(validatestring(count, {'one', 'multiple'}), 'multiple');
if isnumeric(colors)
    validateattributes(colors, {'float', 'uint8', 'uint16'}, {'2d', 'real', 'ncols', 3}, '', 'The colours');
    rows = num2cell(im2double(colors), 2);
else
    rows = as_names(colors)';
end
rows = cellfun(@parsecolor, rows, 'UniformOutput', false);
if isempty(rows) || any(cellfun(@isempty, rows))
    error('MATLAB:graphics:validatecolor:InvalidColor', 'A colour is a name, a code such as ''#FF8000'', or three numbers from 0 to 1.');
elseif ~isscalar(rows) && ~takes_several
    error('MATLAB:graphics:validatecolor:MultipleColors', 'There are %d colours; add ''multiple'' to allow that.', numel(rows));
end
rgb = vertcat(rows{:});
end
