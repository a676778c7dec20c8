function text = blanks(n)
% A row of spaces.
%
% text = blanks(n)
%
% Example:
%     line = ['a' blanks(3) 'b']
text = repmat(' ', 1, n);
end
