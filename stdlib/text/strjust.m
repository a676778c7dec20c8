function text = strjust(text, side)
% Move the text in each row to the right, the left or the centre of its spaces.
%
% text = strjust(text)            to the right
% text = strjust(text, side)      'right', 'left' or 'center'
%
% Example:
%     text = strjust(['a  '; 'bc '])
if nargin < 2
    side = 'right';
end
side = validatestring(side, {'left', 'right', 'center'}, '', 'The side');
if iscell(text) || isstring(text)
    for k = 1:numel(text)
        text{k} = strjust(text{k}, side);
    end
    return
end
validateattributes(text, {'char'}, {'2d'}, '', 'The text');
for row = 1:size(text, 1)
    inked = find(text(row, :) ~= ' ' & text(row, :) ~= 0);
    if ~isempty(inked)
        word = text(row, inked(1):inked(end));
        spare = size(text, 2) - numel(word);
        before = floor(spare * (strcmp(side, 'right') + strcmp(side, 'center') / 2));
        text(row, :) = [blanks(before), word, blanks(spare - before)];
    end
end
end
