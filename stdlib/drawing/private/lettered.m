function cover = lettered(words, font, height)
% How much of each pixel a text in a font HEIGHT pixels tall covers, with a margin round it.
current = get(0, 'CurrentFigure');
sheet = newgraphics('figure', 0, 'HandleVisibility', 'off', 'Visible', 'off', 'Color', 'k', 'Units', 'pixels');
discard = onCleanup(@() put_away(sheet, current));
page = newgraphics('axes', sheet, 'Units', 'normalized', 'Position', [0 0 1 1], 'Visible', 'off');
label = newgraphics('text', page, 'Units', 'pixels', 'String', words, 'Color', 'w', 'Interpreter', 'none', ...
    'FontName', font, 'FontUnits', 'pixels', 'FontSize', height, 'VerticalAlignment', 'bottom');
extent = get(label, 'Extent');
margin = ceil(height * [0.35 0.25]);
set(sheet, 'Position', [1, 1, ceil(extent(3:4)) + 2 * margin]);
set(label, 'Position', margin + 1);
pixels = renderfigure(sheet, 1, 'shown');
cover = double(pixels(:, :, 1)) / 255;
end

function put_away(sheet, current)
delete(sheet);
if ~isempty(current)
    set(0, 'CurrentFigure', current);
end
end
