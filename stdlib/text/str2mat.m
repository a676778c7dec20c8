function text = str2mat(varargin)
% Stack text in rows padded with spaces; an older name for char.
%
% text = str2mat(a, b, ...)
%
% Example:
%     text = str2mat('one', '', 'three')
text = char(varargin{:});
end
