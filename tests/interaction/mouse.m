% The script that viewer.rs works with the mouse.
I = uint16(1000 + reshape(1:100, 10, 10));
figure('Name', '<b>bold</b>');
imshow(I, [], 'InitialMagnification', 'fit');
[rows, columns] = find(roipoly);
fprintf('mask: %d pixels, rows %d to %d, columns %d to %d\n', numel(rows), min(rows), max(rows), min(columns), max(columns));
J = imcrop;
fprintf('crop: %d by %d, from %d\n', size(J), J(1));
[moving, fixed] = cpselect(mat2gray(I), mat2gray(I'), 'Wait', true);
fprintf('pairs: %s\n', mat2str(round([moving fixed])));
slider = uicontrol('Style', 'slider', 'Max', 10, 'Position', [20 10 200 20], 'Callback', @(~, ~) uiresume(gcbf));
uiwait;
fprintf('slider: %.0f, zoomed: %d\n', slider.Value, diff(xlim) < 10);
fprintf('answer: %s\n', questdlg('Keep the result?'));
