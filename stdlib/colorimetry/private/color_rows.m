function [rows, restore] = color_rows(colors)
% An M-by-3 list or an M-by-N-by-3 image as a list, and a function that gives a list that shape again.
if size(colors, ndims(colors)) ~= 3 || ndims(colors) > 3 || ~isnumeric(colors)
    error('images:color:invalidShape', 'The colours must be numeric, and M-by-3 or M-by-N-by-3, not a %s %s.', size_text(colors), class(colors));
end
shape = size(colors);
[rows, restore] = deal(reshape(colors, [], 3), @(list) reshape(list, shape));
end
