function starts = findstr(a, b)
% Find the shorter of two pieces of text in the longer.
%
% starts = findstr(a, b)
%
% Example:
%     starts = findstr('an', 'banana')
[a, b] = deal(char(a), char(b));
if numel(a) < numel(b)
    starts = strfind(b, a);
else
    starts = strfind(a, b);
end
end
