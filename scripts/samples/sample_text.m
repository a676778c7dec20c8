function sample_text(folder)
% White lines of text on black, two of them vertical.
f = figure('Visible', 'off', 'Position', [1 1 256 256], 'Color', 'k');
axes('Position', [0 0 1 1], 'XLim', [0 256], 'YLim', [0 256], 'YDir', 'reverse', 'Visible', 'off');
style = {'Color', 'w', 'FontUnits', 'pixels', 'FontSize', 17, 'FontWeight', 'bold'};
text([10 10 10], [18 44 70], {'An image is a matrix,', 'and each small patch', 'has a tale to tell.'}, style{:});
text([204 232], [248 248], {'Shapes appear', 'as edges are traced'}, style{:}, 'Rotation', 90);
frame = getframe(f);
close(f);
imwrite(frame.cdata(:, :, 1) > 150, fullfile(folder, 'text.png'));
end
