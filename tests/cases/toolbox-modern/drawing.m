%% imtile fills its grid row by row
A = picture('rgb');
B = picture('smooth');
same(imtile({A, B, B}, 'GridSize', [2 2]), [A B; B 0 * A]);
same(size(imtile(cat(4, A, B), 'GridSize', [1 2], 'BorderSize', [2 3])), [41 118 3]);

%% insertShape outlines a rectangle on a colour copy
J = insertShape(50 * ones(40, 60, 'uint8'), 'Rectangle', [10 8 30 20], 'Color', 'red', 'LineWidth', 3);
same(size(J), [40 60 3]);
same(J(8, 25, :), uint8(cat(3, 255, 0, 0)));
same(J(18, 10, :), uint8(cat(3, 255, 0, 0)));
same(J([2 18 36], 25, :), 50 * ones(3, 1, 3, 'uint8'));

%% insertObjectAnnotation draws a box with a label above it
I = zeros(120, 160, 3, 'uint8');
J = insertObjectAnnotation(I, 'rectangle', [40 60 80 40], 'cat', 'Color', 'green', 'LineWidth', 3);
same(size(J), size(I));
same(J(80, 40, :), uint8(cat(3, 0, 255, 0)));
same(J(70:90, 50:110, :), I(70:90, 50:110, :));
assert(nnz(J(40:56, 40:80, 2)) > 60);

%% insertObjectAnnotation writes the label's text
I = zeros(120, 160, 'uint8');
A = insertObjectAnnotation(I, 'rectangle', [40 60 80 40], 17);
B = insertObjectAnnotation(I, 'rectangle', [40 60 80 40], 80);
same(size(A), [120 160 3]);
assert(~isequal(A(1:60, :, :), B(1:60, :, :)));
same(A(70:end, :, :), B(70:end, :, :));

%% filled shapes blend by their opacity and cover their area
J = insertShape(zeros(60), 'filled-circle', [30 30 20], 'ShapeColor', [1 0 0], 'Opacity', 0.5);
near(squeeze(J(30, 30, :))', [0.5 0 0], 1e-12);
near(2 * sum(J(:)) / (pi * 20.5 ^ 2), 1, 0.02);
J = insertShape(zeros(9, 'uint8'), 'Line', [-5 3 20 3; 5 6 5 8], 'Color', {'red', 'blue'});
same([nnz(J(3, :, 1)), nnz(J(:, :, 1)), nnz(J(:, :, 3))], [9 9 3]);
same(insertShape(zeros(4), 'rectangle', [50 50 5 5]), zeros(4, 4, 3));
fails(@() insertShape(zeros(9), 'circle', [1 2]));

%% insertMarker draws a plus
J = insertMarker(zeros(9), [5 5], 'Size', 2);
same(J(3:7, 3:7, 2), double((1:5) == 3 | (1:5)' == 3));
same(nnz(J), 9);

%% insertText hangs from its anchor and leaves the figures alone
f = figure;
J = insertText(zeros(60, 120), [100 50], 'Hello', 'AnchorPoint', 'RightBottom', 'BoxColor', 'red', 'BoxOpacity', 1, 'TextColor', 'white');
[rows, columns] = find(J(:, :, 1));
same([max(columns), max(rows)], [100 50]);
assert(nnz(J(:, :, 2) > 0.5) > 30);
assert(gcf == f && isscalar(findall(0, 'Type', 'figure')));
