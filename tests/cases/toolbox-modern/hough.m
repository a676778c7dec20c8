%% hough axes and vote totals
BW = picture('binary');
[H, theta, rho] = hough(BW);
same(theta, -90:89);
same(rho, -64:64);
same(size(H), [129 180]);
same(sum(H, 1), repmat(nnz(BW), 1, 180));

%% hough votes for the nearest rho, counting from the first pixel's centre
BW = false(20, 30);
BW(8, 13) = true;
BW(17, 5) = true;
angles = [-80 -45 -10 0 20 45 75];
[H, theta, rho] = hough(BW, 'Theta', angles);
want = zeros(71, 7);
for k = 1:7
    bins = round([12 7; 4 16] * [cosd(angles(k)); sind(angles(k))]) + 36;
    want(:, k) = accumarray(bins, 1, [71 1]);
end
same(theta, angles);
same(H, want);

%% hough with a coarser rho
BW = false(31, 42);
BW(:, 13) = true;
[H, theta, rho] = hough(BW, 'RhoResolution', 2, 'Theta', -45:0.5:45);
near(rho, -52:2:52, 1e-12);
same(size(H), [53 181]);
same(H(33, theta == 0), 31);
fails(@() hough(BW, 'Theta', 0:100));

%% houghpeaks defaults to one peak and half the maximum
H = zeros(60, 80);
H(10, 20) = 70;
H(30, 50) = 100;
H(45, 30) = 55;
H(50, 65) = 40;
same(houghpeaks(H), [30 50]);
same(houghpeaks(H, 10), [30 50; 10 20; 45 30]);
same(houghpeaks(H, 10, 'Threshold', 30), [30 50; 10 20; 45 30; 50 65]);

%% houghpeaks suppresses a neighbourhood round each peak
H = zeros(60, 80);
H(30, 40) = 100;
H(33, 40) = 90;
H(30, 43) = 80;
same(houghpeaks(H, 3, 'NHoodSize', [3 3]), [30 40; 33 40; 30 43]);
same(houghpeaks(H, 3, 'NHoodSize', [7 3]), [30 40; 30 43]);
same(houghpeaks(H, 3, 'NHoodSize', [7 7]), [30 40]);

%% houghlines gives end points as x and y
BW = false(120, 100);
BW(11:110, 31) = true;
[H, theta, rho] = hough(BW);
L = houghlines(BW, theta, rho, houghpeaks(H));
same(fieldnames(L), {'point1'; 'point2'; 'theta'; 'rho'});
same(size(L), [1 1]);
same([L.point1; L.point2], [31 11; 31 110]);
same([L.theta L.rho], [0 30]);

%% houghlines bridges gaps and drops short pieces
BW = false(50, 200);
BW(21, [5:60 71:100 150:165]) = true;
[~, theta, rho] = hough(BW);
peak = [find(rho == -20), find(theta == -90)];
L = houghlines(BW, theta, rho, peak);
same([L.point1 L.point2], [5 21 100 21]);
L = houghlines(BW, theta, rho, peak, 'FillGap', 5, 'MinLength', 10);
same(size(L), [1 3]);
same([vertcat(L.point1) vertcat(L.point2)], [5 21 60 21; 71 21 100 21; 150 21 165 21]);

%% houghlines finds the four sides of a frame
BW = false(150, 170);
BW([21 121], 31:140) = true;
BW(21:121, [31 140]) = true;
[H, theta, rho] = hough(BW, 'Theta', -90:10:80);
L = houghlines(BW, theta, rho, houghpeaks(H, 4));
same(sortrows([vertcat(L.point1) vertcat(L.point2)]), [31 21 31 121; 31 21 140 21; 31 121 140 121; 140 21 140 121]);

%% imfindcircles locates bright discs
[x, y] = meshgrid(1:160, 1:120);
I = uint8(30 + 200 * (hypot(x - 40, y - 50) <= 15 | hypot(x - 110, y - 70) <= 22));
[centres, radii, strength] = imfindcircles(I, [12 28]);
near(sortrows([centres radii]), [40 50 15; 110 70 22], 1.5);
same(size(strength), [2 1]);
assert(strength(1) >= strength(2));

%% imfindcircles finds dark discs only when asked
[x, y] = meshgrid(1:100, 1:80);
I = double(hypot(x - 40, y - 45) > 18);
same(imfindcircles(I, [12 25]), []);
[centre, radius] = imfindcircles(I, [12 25], 'ObjectPolarity', 'dark', 'Method', 'TwoStage');
near([centre radius], [40 45 18], 0.6);

%% houghpeaks clears across the ends of theta
H = zeros(61, 180);
H(10, 1) = 100;
H(52, 180) = 90;
same(houghpeaks(H, 2), [10 1]);
same(houghpeaks(H, 2, 'Theta', (0:179) / 4), [10 1; 52 180]);
