function varargout = leading_numbers(given, varargin)
% The arguments before the first text, with defaults for those that are absent, and then the rest as a cell array.
varargout = varargin;
count = 0;
while count < min(numel(given), numel(varargin)) && ~ischar(given{count + 1}) && ~isstring(given{count + 1})
    count = count + 1;
    varargout{count} = given{count};
end
varargout{end + 1} = given(count + 1:end);
end
