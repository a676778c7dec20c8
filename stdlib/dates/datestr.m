function text = datestr(dates, format, varargin)
% Write dates as text, one in each row.
%
% text = datestr(dates)           serial numbers, rows of six parts, or text
% text = datestr(dates, format)   a number from 0 to 31, or text with these fields:
%
% yyyy yy  year         mmmm mmm m  month's name     mm  month      QQ  quarter
% dd       day          dddd ddd d  weekday          HH  hour       MM  minute
% SS       second       FFF         millisecond      AM or PM       a 12-hour clock
%
% Example:
%     text = datestr([2021 3 7 14 5 9], 'yyyy-mm-dd HH:MM')
if ~isnumeric(dates)
    serial = datenum(dates, varargin{:});
elseif size(dates, 2) == 6 && all(dates(:, 1:5) == fix(dates(:, 1:5)) & abs(dates(:, 1:5)) < 1e4 & dates(:, 1) > 1000, 'all')
    serial = datenum(dates);
else
    serial = double(dates(:));
end
if ~all(isfinite(serial))
    error('MATLAB:datestr:ConvertDateNumber', 'The dates must be finite.');
end
if nargin < 2 || isempty(format) || isequal(format, -1)
    format = 0;
    if all(serial == fix(serial))
        format = 1;
    elseif all(serial >= 0 & serial < 1)
        format = 16;
    end
end
if isnumeric(format)
    validateattributes(format, {'numeric'}, {'scalar', 'integer', '>=', 0, '<=', 31}, '', 'The format''s number');
    formats = date_formats();
    format = formats{format + 1};
end
fields = date_fields(format);
V = datevec(serial + 0.0005 / 86400);
rows = cell(numel(serial), 1);
for k = 1:numel(serial)
    pieces = cellfun(@(field) field_text(field, V(k, :), any(strcmp(fields, 'PM'))), fields, 'UniformOutput', false);
    rows{k} = [pieces{:}];
end
text = char(rows);
end

function text = field_text(field, V, has_twelve_hours)
switch field
    case 'yyyy'
        text = sprintf('%04d', V(1));
    case 'yy'
        text = sprintf('%02d', mod(V(1), 100));
    case {'mmmm', 'mmm', 'm'}
        text = shortened(month_names(), max(V(2), 1), field);
    case {'dddd', 'ddd', 'd'}
        days = {'Friday', 'Saturday', 'Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday'};
        text = shortened(days, mod(datenum(V(1:3)), 7) + 1, field);
    case {'mm', 'dd', 'HH', 'MM', 'SS'}
        text = sprintf('%02d', floor(V(strcmp(field, {'', 'mm', 'dd', 'HH', 'MM', 'SS'}))));
        if has_twelve_hours && strcmp(field, 'HH')
            text = sprintf('%2d', mod(V(4) - 1, 12) + 1);
        end
    case 'FFF'
        text = sprintf('%03d', floor(mod(round(1e4 * V(6)), 1e4) / 10));
    case 'PM'
        text = shortened({'AM', 'PM'}, 1 + (V(4) >= 12), field);
    case 'QQ'
        text = sprintf('Q%d', ceil(V(2) / 3));
    otherwise
        text = field;
end
end

function name = shortened(names, index, field)
name = names{index};
if numel(field) < 4
    name = name(1:numel(field));
end
end
