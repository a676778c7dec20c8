function serial = datenum(varargin)
% A date as a number of days, where 1 is the first of January of the year 0.
%
% serial = datenum(year, month, day)
% serial = datenum(year, month, day, hour, minute, second)
% serial = datenum(V)                         the 3 or 6 parts in each row
% serial = datenum(text, format, pivotYear)   the last two are optional; see datevec
%
% Example:
%     days = datenum(2021, 3, 1) - datenum('01-Feb-2021')
narginchk(1, 6);
parts = varargin;
if ~isnumeric(parts{1})
    parts = num2cell(datevec(parts{:}), 1);
elseif nargin == 1 && any(size(parts{1}, 2) == [3 6])
    parts = num2cell(parts{1}, 1);
elseif nargin == 1
    serial = double(parts{1});
    return
elseif nargin ~= 3 && nargin ~= 6
    error('MATLAB:datenum:Nargin', 'A date has 3 or 6 parts, not %d.', nargin);
end
parts = cellfun(@double, [parts, {0, 0, 0}], 'UniformOutput', false);
[year, month, day, hour, minute, second] = parts{1:6};
% Years that start in March have their leap day last.
months = 12 * year + max(fix(month), 1, 'includenan') - 3;
[year, month] = deal(floor(months / 12), mod(months, 12));
serial = 365 * year + floor(year / 4) - floor(year / 100) + floor(year / 400) + floor((153 * month + 2) / 5) + 60 + day;
serial = serial + (3600 * hour + 60 * minute + second) / 86400;
end
