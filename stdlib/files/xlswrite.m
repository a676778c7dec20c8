function [status, message] = xlswrite(filename, A, sheet, range)
% Write a matrix or a cell array into an .xlsx workbook. Other cells and sheets stay as they are.
%
% xlswrite(filename, A)
% xlswrite(filename, A, sheet, range)      sheet is a name or a number, and range is such as 'B2'
% xlswrite(filename, A, range)             a range that has a colon, such as 'B2:D9'
% [status, message] = xlswrite(...)        reports a failure instead of raising it
%
% Example:
%     xlswrite('areas.xlsx', {'name', 'area'; 'coin', 12.5}, 'Coins');
if nargin < 3
    sheet = 1;
end
if nargin < 4
    range = 'A1';
end
if nargin == 3 && is_text_scalar(sheet) && contains(sheet, ':')
    [sheet, range] = deal(1, sheet);
end
if ~iscell(A)
    A = num2cell(A);
end
failure = struct('message', '', 'identifier', '');
try
    writecell(A, filename, 'FileType', 'spreadsheet', 'Sheet', sheet, 'Range', range);
catch cause
    if nargout == 0
        rethrow(cause);
    end
    failure = struct('message', cause.message, 'identifier', cause.identifier);
end
if nargout > 0
    [status, message] = deal(isempty(failure.message), failure);
end
end
