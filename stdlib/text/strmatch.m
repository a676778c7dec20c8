function rows = strmatch(text, list, exact)
% Find the rows of a character matrix, or the cells, that begin with some text.
%
% rows = strmatch(text, list)
% rows = strmatch(text, list, 'exact')    that equal it, but for trailing spaces
%
% Example:
%     rows = strmatch('max', {'max', 'minimax', 'maximum'})
[text, list] = deal(char(text), char(list));
text = reshape(text, 1, []);
if numel(text) > size(list, 2)
    rows = [];
    return
end
if nargin > 2
    validatestring(exact, {'exact'});
    text = [text, blanks(size(list, 2) - numel(text))];
end
rows = reshape(find(all(list(:, 1:numel(text)) == text, 2)), [], 1);
end
