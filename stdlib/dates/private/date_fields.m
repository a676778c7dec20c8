function fields = date_fields(format)
% A date format cut into its fields, each in one spelling, and the characters between them.
fields = regexp(char(format), '[yY]{4}|[yY]{2}|m{1,4}|d{1,4}|D{2,4}|HH|hh|MM|SS|ss|FFF|AM|PM|QQ|.', 'match');
spellings = {'YYYY', 'yyyy'; 'YY', 'yy'; 'DD', 'dd'; 'DDD', 'ddd'; 'DDDD', 'dddd'; 'hh', 'HH'; 'ss', 'SS'; 'AM', 'PM'};
[is_variant, rows] = ismember(fields, spellings(:, 1));
fields(is_variant) = spellings(rows(is_variant), 2);
end
