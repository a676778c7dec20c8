% What scripts from older releases, and from courses, ask of figures.

%% a legend's location by its initials
plot(1:3);
same(get(legend('a', 'Location', 'NW'), 'Location'), 'northwest')
same(get(legend('a', 'Location', 'seo'), 'Location'), 'southeastoutside')

%% hidden handles can be listed
figure('HandleVisibility', 'off');
same([numel(get(0, 'Children')), numel(allchild(0))], [0 1])
set(0, 'ShowHiddenHandles', 'on');
same(numel(get(0, 'Children')), 1)

%% text is placed in any unit
inches = text(1, 0.5, 'a', 'Units', 'inches');
pixels = text(96, 48, 'a', 'Units', 'pixels');
near(96 * inches.Extent, pixels.Extent, 1e-9)

%% a colour bar takes the names of the axes that it once was
imagesc(magic(4));
bar = colorbar;
set(bar, 'YDir', 'reverse', 'YColor', 'r');
same({bar.Direction, bar.Color}, {'reverse', [1 0 0]})

%% colororder reaches lines that are there and that are to come
first = plot([1 2; 3 5]);
colororder({'r', '#00F'});
same(vertcat(first.Color), [1 0 0; 0 0 1])
same(get(plot(1:3), 'Color'), [1 0 0])
same(colororder(gca), validatecolor(uint8([255 0 0; 0 0 255]), 'multiple'))
fails(@() validatecolor('mauve'))

%% a curtain, triangles, an ellipsoid and a light
same(get(meshz([1 2; 3 4]), 'ZData'), [1 1 1 1; 1 1 2 1; 1 3 4 1; 1 1 1 1])
same(get(triplot([1 2 3], [0 4 0], [0 0 5]), 'XData'), [0 4 NaN 0 0 NaN 4 0 NaN])
[X, Y, Z] = ellipsoid(1, 2, 3, 4, 5, 6, 8);
near(((X - 1) / 4) .^ 2 + ((Y - 2) / 5) .^ 2 + ((Z - 3) / 6) .^ 2, ones(9), 1e-12)
lamp = lightangle(90, 0);
near(lamp.Position, [1 0 0], 1e-12)
[azimuth, elevation] = lightangle(lamp);
near([azimuth, elevation], [90 0], 1e-12)
slices = pie([1 3], '%.1f%%');
same(slices(2).String, '25.0%')

%% images are fused where their references put them
[A, B] = deal(uint8([10 20; 30 40]), uint8([50 60; 70 80]));
[RA, RB] = deal(imref2d([2 2]), imref2d([2 2], [1.5 3.5], [0.5 2.5]));
[C, RC] = imfuse(A, RA, B, RB, 'Scaling', 'none');
same(C(:, :, 1:2), cat(3, [[0; 0], B], [A, [0; 0]]))
same(RC.XWorldLimits, [0.5 3.5])
shown = imshowpair(A, RA, B, RB, 'Interpolation', 'bilinear', 'Scaling', 'none');
same(shown.CData, C)

%% a region is drawn again when a property changes, however it is reached
imshow(zeros(20));
regions.box = drawrectangle('Position', [2 2 5 5]);
regions.box.Position(1) = 8;
regions.box.LineWidth = 4;
outline = findobj(gca, 'Type', 'patch');
same([min(outline.XData), outline.LineWidth], [8 4])
segment = imline(gca, [1 9], [2 8]);
setColor(segment, 'r');
same(get(findobj(gca, 'Type', 'line'), {'XData', 'YData', 'Color'}), {[1 9], [2 8], [1 0 0]})
same(getPosition(impoint(gca, 5, 6)), [5 6])

%% samples are found where MATLAB keeps them
I = imread('coins.png');
same(imread(fullfile(toolboxdir('images'), 'imdata', 'coins.png')), I)
same(imread('C:\Program Files\MATLAB\R2010a\toolbox\images\imdemos\coins.png'), I)
fails(@() imread('elsewhere/coins.png'))
same(struct2array(struct('Area', {4, 9})), [4 9])
same(readimage(imageDatastore({'coins.png'}), 1), I)
[indices, colors] = imread('trees.tif');
load trees
near(ind2rgb(X, map), ind2rgb(indices, colors), 1e-4)

%% functions of two variables as surfaces
same(get(fsurf(@(x, y) x * y, [1 3 0 2], 'MeshDensity', 3), 'ZData'), [0 0 0; 1 2 3; 2 4 6])
same(get(ezmesh('sqrt(y)', [-4 4], 3), 'ZData'), repmat([NaN; 0; 2], 1, 3))
ring = fmesh(@(u, v) cos(u), @(u, v) sin(u), @(u, v) v, 'r:');
near(hypot(ring.XData, ring.YData), ones(35), 1e-12)
same({ring.EdgeColor, ring.LineStyle}, {[1 0 0], ':'})

%% angles are counted round the circle
[angles, radii] = rose([0.1 0.2 -0.1], 4);
same(radii(2:4:end), [2 0 0 1])
near(angles(1:8), [0 0 1 0 0 1 2 0] * pi / 2, 1e-12)
[~, radii] = rose([0.1 0.2 -0.1 3], [0 pi]);
same(radii(2:4:end), [3 1])

%% each group of points is a line in the legend
points = gscatter(1:4, 5:8, {'b', 'a', 'b', ''}, 'rg', 'xo');
same({points.XData; points.Marker}, {[1 3], 2; 'x', 'o'})
same(get(legend, 'String'), {'b', 'a'})

%% an arrow's text has a style of its own
annotation('textarrow', [0.2 0.3], [0.2 0.3], 'String', 'here', 'TextColor', 'r', 'FontWeight', 'bold', 'HeadStyle', 'plain');
same(get(findall(gcf, 'String', 'here'), {'Color', 'FontWeight'}), {[1 0 0], 'bold'})
