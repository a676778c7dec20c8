function J = insertText(I, positions, texts, varargin)
% Write text into an image, on a tinted box. The result is RGB.
%
% J = insertText(I, positions, texts)    a row of x and y for each; one text or number, or one for each
% J = insertText(..., name, value)
%     'FontSize' (in pixels; 12), 'Font', 'FontColor' or 'TextColor' ('black'),
%     'TextBoxColor' or 'BoxColor' ('yellow'), 'BoxOpacity' (0.6),
%     'AnchorPoint': 'LeftTop' (the default), 'CenterTop', 'RightTop', 'LeftCenter', 'Center'... 'RightBottom'
%
% Example:
%     imshow(insertText(imread('coins.png'), [10 10], 'Ten coins', 'FontSize', 18))
ANCHORS = {'LeftTop', 'LeftCenter', 'LeftBottom', 'CenterTop', 'Center', 'CenterBottom', 'RightTop', 'RightCenter', 'RightBottom'};
options = named_options(varargin, 'Font', 'Helvetica', 'FontSize', 12, 'TextColor', 'black', 'FontColor', [], ...
    'BoxColor', 'yellow', 'TextBoxColor', [], 'BoxOpacity', 0.6, 'AnchorPoint', 'LeftTop');
validateattributes(positions, {'numeric'}, {'2d', 'real', 'finite', 'ncols', 2}, '', 'The positions');
validateattributes(options.FontSize, {'numeric'}, {'scalar', '>=', 1, '<=', 200}, '', 'FontSize');
validateattributes(options.BoxOpacity, {'numeric'}, {'scalar', '>=', 0, '<=', 1}, '', 'BoxOpacity');
[down, across] = ind2sub([3 3], find(strcmp(validatestring(options.AnchorPoint, ANCHORS, '', 'AnchorPoint'), ANCHORS)));
count = size(positions, 1);
if isnumeric(texts)
    texts = compose('%0.5g', double(texts(:)));
end
texts = cellstr(texts);
if ~any(numel(texts) == [1, count])
    error('vision:insertText:invalidNumTexts', 'There are %d texts for %d positions.', numel(texts), count);
end
inks = ink_colors(with_defaults({options.FontColor}, options.TextColor), count, I);
tints = ink_colors(with_defaults({options.TextBoxColor}, options.BoxColor), count, I);
[J, restore] = color_canvas(I);
for k = find(~cellfun(@isempty, reshape(texts(min(1:count, end)), 1, [])))
    cover = lettered(splitlines(texts{min(k, end)}), options.Font, double(options.FontSize));
    before = round(double(positions(k, [2 1])) - (size(cover) - 1) .* ([down, across] - 1) / 2) - 1;
    rows = max(before(1) + 1, 1):min(before(1) + size(cover, 1), size(J, 1));
    columns = max(before(2) + 1, 1):min(before(2) + size(cover, 2), size(J, 2));
    tinted = painted(J(rows, columns, :), double(options.BoxOpacity), tints(k, :));
    J(rows, columns, :) = painted(tinted, cover(rows - before(1), columns - before(2)), inks(k, :));
end
J = restore(J);
end
