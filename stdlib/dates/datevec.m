function varargout = datevec(dates, varargin)
% Split dates into year, month, day, hour, minute and second.
%
% V = datevec(serial)             one row for each number; see datenum
% V = datevec(text)               in one of the numbered formats of datestr
% V = datevec(text, format)       see datestr for its fields
% V = datevec(..., pivotYear)     two-digit years fall in the century from this; 50 years ago
% [year, month, day, hour, minute, second] = datevec(...)
%
% Example:
%     V = datevec('2021-03-07 14:05:09')
if isnumeric(dates)
    V = from_serial(double(dates(:)));
else
    today = clock;
    is_pivot = cellfun(@isnumeric, varargin);
    pivot = [varargin{is_pivot}, today(1) - 50];
    formats = as_names(varargin(~is_pivot));
    if isempty(formats)
        formats = [date_formats(), {'dd-mmm-yyyy HH:MM:SS PM', 'mm/dd/yyyy HH:MM:SS', 'mm/dd/yyyy HH:MM', ...
            'mmm dd, yyyy', 'mmmm dd, yyyy', 'dd mmm yyyy', 'yyyy-mm-dd HH:MM', 'yyyy/mm/dd HH:MM:SS', 'dd-mmm-yyyy HH:MM'}];
        formats([4:6, 8:13, 18:21, 25, 26, 28]) = [];
    end
    texts = strtrim(cellstr(dates));
    V = zeros(numel(texts), 6);
    for k = 1:numel(texts)
        V(k, :) = from_text(texts{k}, formats, today(1), pivot(1));
    end
end
if nargout < 2
    varargout = {V};
elseif isnumeric(dates)
    varargout = cellfun(@(part) reshape(part, size(dates)), num2cell(V, 1), 'UniformOutput', false);
else
    varargout = num2cell(V, 1);
end
end

function V = from_serial(serial)
% A serial number of our era is exact to about a hundredth of a millisecond.
ticks = round((serial - floor(serial)) * 864e6);
days = floor(serial) + (ticks == 864e6);
ticks = mod(ticks, 864e6);
year = floor(days / 365.2425) + 1;
for correction = 1:2
    year = year - (datenum(year, 1, 1) > max(days, days == 0));
end
month = sum(datenum(year, 1:12, 1) <= days, 2);
V = [year, month, days - datenum(year, month, 0), floor(ticks / 36e6), floor(mod(ticks, 36e6) / 6e5), mod(ticks, 6e5) / 1e4];
V(~isfinite(serial), :) = NaN;
end

function V = from_text(text, formats, this_year, pivot)
for format = formats
    V = matched(text, date_fields(format{1}), [this_year, 1, 1, 0, 0, 0], pivot);
    if ~isempty(V)
        return
    end
end
error('MATLAB:datevec:ParseDateString', '''%s'' is not a date in the expected format.', text);
end

function V = matched(text, fields, V, pivot)
% The date, or [] if the text does not follow the fields.
patterns = {'yyyy', '\d{4}'; 'yy', '\d\d'; 'mmmm', '[A-Za-z]+'; 'mmm', '[A-Za-z]{3}'; 'mm', '\d\d?'; 'dddd', '[A-Za-z]+'; ...
    'ddd', '[A-Za-z]{3}'; 'dd', '\d\d?'; 'HH', ' ?\d\d?'; 'MM', '\d\d?'; 'SS', '\d\d?(?:\.\d+)?'; 'FFF', '\d{1,3}'; ...
    'PM', '[AaPp][Mm]'; 'QQ', 'Q[1-4]'};
if any(strcmp(fields, 'FFF'))
    patterns{strcmp(patterns(:, 1), 'SS'), 2} = '\d\d?';
end
[is_field, rows] = ismember(fields, patterns(:, 1));
pieces = regexptranslate('escape', fields);
pieces(is_field) = patterns(rows(is_field), 2);
words = regexp(text, ['^' sprintf('(%s)', pieces{:}) '$'], 'tokens', 'once');
if isempty(words)
    V = [];
    return
end
for k = find(is_field)
    number = str2double(words{k});
    switch fields{k}
        case 'yy'
            V(1) = pivot + mod(number - pivot, 100);
        case {'mmm', 'mmmm'}
            V(2) = max([0, find(strncmpi(month_names(), words{k}, 3))]);
        case 'QQ'
            V(2) = 3 * (words{k}(2) - '0') - 2;
        case 'FFF'
            V(6) = V(6) + str2double(['0.' words{k}]);
        case 'PM'
            V(4) = mod(V(4), 12) + 12 * strcmpi(words{k}, 'PM');
        otherwise
            V(strcmp(fields{k}, {'yyyy', 'mm', 'dd', 'HH', 'MM', 'SS'})) = number;
    end
end
if V(2) < 1 || V(2) > 12 || V(3) > 31
    V = [];
end
end
