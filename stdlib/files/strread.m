function varargout = strread(text, varargin)
% Read formatted text into a variable for each conversion. textscan is its successor.
%
% [A, B, ...] = strread(text, format)      the conversions of textscan; every number is a double
% [A, B, ...] = strread(text, format, N)   applies the format N times at most
% A = strread(text)                        a matrix of numbers
% [...] = strread(..., name, value)        'delimiter', 'whitespace', 'endofline', 'headerlines', 'emptyvalue',
%                                          and 'commentstyle': 'matlab', 'shell', 'c' or 'c++'
%
% Example:
%     [names, areas] = strread('coin 12 ring 30', '%s %d')
format = '';
if ~isempty(varargin)
    format = regexprep(char(varargin{1}), '(%\*?\d*)[du]', '$1f');
end
given = varargin(2:end);
repeats = given(1:mod(numel(given), 2));
% bufsize limited the length of a field, which has no limit here.
options = named_options(given(numel(repeats) + 1:end), 'delimiter', '', 'whitespace', ' \b\t', ...
    'endofline', '\r\n', 'headerlines', 0, 'emptyvalue', 0, 'commentstyle', '', 'bufsize', Inf);
marks = {};
if ~isempty(options.commentstyle)
    styles = {'matlab', {'%'}; 'shell', {'#'}; 'c', {'/*', '*/'}; 'c++', {'//'}};
    marks = styles{strcmp(validatestring(options.commentstyle, styles(:, 1)), styles(:, 1)), 2};
end
varargout = textscan(text, format, repeats{:}, 'Delimiter', options.delimiter, 'Whitespace', options.whitespace, ...
    'EndOfLine', options.endofline, 'HeaderLines', options.headerlines, 'EmptyValue', options.emptyvalue, ...
    'CommentStyle', marks, 'ReturnOnError', false, 'CollectOutput', isempty(format) && nargout <= 1);
if numel(varargout) ~= max(nargout, 1)
    error('MATLAB:dataread:OutputCount', 'The format has %d conversion(s), so it needs as many outputs.', ...
        numel(varargout));
end
end
