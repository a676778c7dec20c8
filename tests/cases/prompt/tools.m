%% a placed region masks the pixels whose centres it holds
imshow(zeros(20, 30));
[x, y] = meshgrid(1:30, 1:20);
same(createMask(drawrectangle('Position', [2.5 3.5 6 4])), x > 2.5 & x < 8.5 & y > 3.5 & y < 7.5);
same(createMask(imrect(gca, [2.5 3.5 6 4])), x > 2.5 & x < 8.5 & y > 3.5 & y < 7.5);
differences = xor(createMask(drawcircle('Center', [15 10], 'Radius', 6.5)), hypot(x - 15, y - 10) < 6.5);
assert(all(abs(hypot(x(differences) - 15, y(differences) - 10) - 6.5) < 0.25));
same(createMask(drawline('Position', [2 5; 9 5])), y == 5 & x >= 2 & x <= 9);
same(createMask(drawpoint('Position', [4 7]), 8, 8), x(1:8, 1:8) == 4 & y(1:8, 1:8) == 7);

%% a rectangle turns anticlockwise about its centre
imshow(zeros(20, 30));
[x, y] = meshgrid(1:30, 1:20);
roi = drawrectangle('Position', [6.5 8.5 8 2], 'RotationAngle', 90);
same(roi.Position, [6.5 8.5 8 2]);
same(roi.Vertices, [9.5 13.5; 11.5 13.5; 11.5 5.5; 9.5 5.5]);
same(createMask(roi), x > 9.5 & x < 11.5 & y > 5.5 & y < 13.5);

%% a label touches its region
imshow(zeros(20));
drawpolygon('Position', [2 12; 9 3; 15 14], 'Label', 'peak');
at = get(findobj(gca, 'Type', 'text', 'String', 'peak'), 'Position');
same(at(1:2), [9 3]);

%% a region is drawn, follows its properties and goes when it is deleted
imshow(zeros(20));
roi = drawpolygon('Position', [2 2; 12 2; 2 12], 'Color', 'r');
roi.Position(2, 1) = 15;
same(get(findobj(gca, 'Type', 'patch'), 'XData'), [2; 15; 2]);
same(inROI(roi, [3 14], [3 14]), [true false]);
delete(roi);
assert(isempty(findobj(gca, 'Type', 'patch')));

%% imdistline and imellipse report their geometry
imshow(zeros(60));
h = imdistline(gca, [10 40], [50 10]);
near([getDistance(h), getAngleFromHorizontal(h)], [50, atand(4 / 3)], 1e-12);
same(getPosition(imellipse(gca, [4 6 10 20])), [4 6 10 20]);

%% zoom narrows about the middle, and comes back
imshow(zeros(100));
zoom(4);
same(xlim, [38 63]);
zoom out
same(xlim, [0.5 100.5]);

%% a control calls back with itself, and gcbo knows it
button = uicontrol('Style', 'checkbox', 'Callback', {@(h, ~, extra) set(gcbf, 'UserData', {h == gcbo, h.Value, extra}), 7});
matte.internal.operate(button, 1);
same(get(gcf, 'UserData'), {true, 1, 7});
assert(isempty(gcbo));

%% an axes in a panel is placed within it
figure('Position', [0 0 200 100], 'Color', 'w');
axes(uipanel('Position', [0.5 0 0.5 1]), 'Position', [0 0 0.5 1], 'Color', 'r', 'XTick', [], 'YTick', []);
pixels = getframe(gcf).cdata;
same(squeeze(pixels(50, [50 125 175], :)), uint8([255 255 255; 255 0 0; 240 240 240]));

%% the contrast sliders set the display range
imshow(uint8(magic(8)));
sliders = findall(imcontrast, 'Style', 'slider');
matte.internal.operate(sliders(1), 100);
same(get(gca, 'CLim'), [0 100]);

%% the diary holds what was printed
diary notes.txt, disp(12), diary off, disp(13)
same(strtrim(fileread('notes.txt')), '12');

%% a ruler reaches its axes
plot(1:3);
ax = gca;
ax.XAxis.Limits = [0 8];
ax.YAxis.Label.String = 'level';
ax.YAxis.FontSize = 7;
same({xlim, ax.YLabel.String, ax.YAxis.FontSize, ax.XAxisLocation, numel(ax.Children)}, {[0 8], 'level', 7, 'bottom', 1});
xticks([2 4]), xtickformat('%.1f');
same(ax.XAxis.TickLabels, {'2.0'; '4.0'});
assert(~isempty(getframe(gcf).cdata));

%% a panel holds subplots, and a menu's items may be parted by bars
panel = uipanel;
ax = subplot(1, 2, 1, 'Parent', panel);
assert(ax.Parent == panel && gca == ax);
same(cellstr(uicontrol(panel, 'Style', 'popupmenu', 'String', 'mean|median').String), {'mean'; 'median'});
