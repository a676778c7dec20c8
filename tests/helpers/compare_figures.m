function compare_figures(name)
% Fails unless each open figure, shrunk, is close to the one stored for this demo. With REFRESH_DEMOS set,
% stores them first, and the picture for the manual.
SHRINK = 8;
TOLERANCE = 16;
folder = fullfile(getenv('CASE_DATA'), 'demos');
figures = flip(findobj(0, 'Type', 'figure'));
for k = 1:numel(figures)
    frame = getframe(figures(k));
    sides = floor(size(frame.cdata, 1:2) / SHRINK);
    blocks = reshape(frame.cdata(1:SHRINK * sides(1), 1:SHRINK * sides(2), :), SHRINK, sides(1), SHRINK, sides(2), 3);
    small = uint8(squeeze(mean(blocks, [1 3])));
    file = fullfile(folder, sprintf('%s-%d.png', name, k));
    if ~isempty(getenv('REFRESH_DEMOS'))
        imwrite(small, file);
        if k == numel(figures) - strcmp(name, 'exercise1')
            imwrite(frame.cdata, fullfile(folder, '..', '..', '..', 'docs', 'demos', [name '.jpg']), 'Quality', 80);
        end
    end
    near(small, imread(file), TOLERANCE);
end
same(numel(figures), numel(dir(fullfile(folder, [name '-*.png']))));
end
