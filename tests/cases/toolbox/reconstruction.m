%% imreconstruct follows the connectivity
mask = logical([1 1 0 0 1; 0 0 1 0 1; 0 0 1 0 0]);
marker = false(3, 5);
marker(1, 1) = true;
same(imreconstruct(marker, mask), logical([1 1 0 0 0; 0 0 1 0 0; 0 0 1 0 0]));
same(imreconstruct(marker, mask, 4), logical([1 1 0 0 0; 0 0 0 0 0; 0 0 0 0 0]));
same(imreconstruct(int16([-9 -9 -9 6 -9 -9]), int16([8 2 7 9 -3 5])), int16([2 2 6 6 -3 -3]));
fails(@() imreconstruct(false(2), true(3)));

%% imclearborder depends on connectivity
BW = logical([1 0 0 0 0 0; 0 1 0 0 0 0; 0 0 0 1 1 0; 0 0 0 0 0 0; 0 0 1 1 0 0]);
want = false(5, 6);
want(3, 4:5) = true;
same(imclearborder(BW), want);
want(2, 2) = true;
same(imclearborder(BW, 4), want);
same(imclearborder(uint8([2 2 2 2; 2 9 5 2; 2 2 2 3])), uint8([0 0 0 0; 0 6 2 0; 0 0 0 0]));
fails(@() imclearborder(BW, 5));

%% imfill holes uses a 4-connected background
BW = logical([0 1 0 0 0; 1 0 1 0 0; 0 1 0 0 1]);
want = BW;
want(2, 2) = true;
same(imfill(BW, 'holes'), want);
same(imfill(BW, 8, 'holes'), BW);
shell = true(3, 3, 3);
shell(2, 2, 2) = false;
same(imfill(shell, 'holes'), true(3, 3, 3));

%% imfill raises grey basins to their lowest rim
A = uint8([9 9 9 9 9; 9 1 8 2 6; 9 9 9 9 9]);
want = uint8([9 9 9 9 9; 9 8 8 6 6; 9 9 9 9 9]);
same(imfill(A), want);
same(imfill(double(A), 'holes'), double(want));

%% imregionalmax marks whole plateaus
A = [1 1 1 1 1 1; 1 5 5 1 4 1; 1 1 1 1 1 6];
same(imregionalmax(A), logical([0 0 0 0 0 0; 0 1 1 0 0 0; 0 0 0 0 0 1]));
same(imregionalmax(uint8(A), 4), logical([0 0 0 0 0 0; 0 1 1 0 1 0; 0 0 0 0 0 1]));
same(imregionalmax([3 3 4 2 2 1]), logical([0 0 1 0 0 0]));

%% imregionalmin of signed, fractional and 3-D input
same(imregionalmin(int16([-4 -4 0 -1 3 2 2 1])), logical([1 1 0 1 0 0 0 1]));
same(imregionalmin([0.3 0.2 0.25 0.1 0.1 0.4]), logical([0 1 0 1 1 0]));
V = 9 * ones(3, 3, 3);
V(1, 1, 1) = 1;
V(2, 2, 2) = 2;
same(find(imregionalmin(V)), 1);
same(find(imregionalmin(V, 18)), [1; 14]);

%% imhmax lowers every peak by h
same(imhmax(uint8([2 9 2 4 2 7 7 2]), 3), uint8([2 6 2 2 2 4 4 2]));
same(imhmax([0 1 0 0.25 0], 0.5), [0 0.5 0 0 0]);
same(imhmax(uint8([9 0; 0 8]), 3, 4), uint8([6 0; 0 5]));
same(imhmax(uint8([9 0; 0 8]), 3), uint8([6 0; 0 6]));

%% imhmin raises every valley by h
same(imhmin(uint8([9 2 9 7 9 4 4 9]), 3), uint8([9 5 9 9 9 7 7 9]));
same(imhmin(int16([0 -10 0 -1 0]), 4), int16([0 -6 0 0 0]));
fails(@() imhmin([1 2 3], [1 2]));

%% imextendedmax keeps peaks that stand out
A = uint8([2 8 9 2 4 2 7 7 2]);
same(imextendedmax(A, 3), logical([0 1 1 0 0 0 1 1 0]));
same(imextendedmax(A, 6), logical([0 1 1 0 0 0 0 0 0]));

%% imextendedmin keeps valleys that are deep enough
A = [9 3 2 9 7 9 4 4 9];
same(imextendedmin(A, 3), logical([0 1 1 0 0 0 1 1 0]));
same(imextendedmin(uint8([1 9; 9 5]), 2), logical([1 0; 0 0]));
same(imextendedmin(uint8([1 9; 9 5]), 2, 4), logical([1 0; 0 1]));

%% watershed draws zero ridges between basins
near(watershed([1 2 5 3 0 4 9 2]), [1 1 0 2 2 2 0 3], 0);
A = repmat([1 2 3 9 4 2 1], 4, 1);
near(watershed(A), repmat([1 1 1 0 2 2 2], 4, 1), 0);
near(watershed(uint8(A'), 4), repmat([1 1 1 0 2 2 2], 4, 1)', 0);
fails(@() watershed(A, 5));

%% watershed labels are small unsigned integers in column order
A = [1 2 9 2 1; 2 3 9 3 2; 9 9 9 9 9; 2 3 9 3 2; 1 2 9 2 1];
same(watershed(A), uint8([1 1 0 3 3; 1 1 0 3 3; 0 0 0 0 0; 2 2 0 4 4; 2 2 0 4 4]));
same(watershed([1 7 7 7 7 7 1]), uint8([1 1 1 0 2 2 2]));

%% imfill floods from given pixels
BW = logical([0 1 0; 1 1 0; 0 1 0]);
same(imfill(BW, [1 3]), logical([0 1 1; 1 1 1; 0 1 1]));
same(imfill(BW, [1; 3], 8), logical([1 1 0; 1 1 0; 1 1 0]));
fails(@() imfill(BW));

%% imclearborder clears only the chosen sides
BW = logical([0 0 1 0 0; 1 0 0 0 1; 0 0 0 0 0]);
same(imclearborder(BW, 'Borders', ["left" "top"]), logical([0 0 0 0 0; 0 0 0 0 1; 0 0 0 0 0]));

%% NaN has no place among the levels
fails(@() imregionalmax([1 NaN]));
fails(@() watershed([1 NaN]));
