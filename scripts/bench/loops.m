% Times loops written as students write them. GNU Octave runs this file too, given a PNG of the same image.
%
%     matte scripts/bench/loops.m [IMAGE]
%
% Each line has a name, milliseconds, and a sum by which to compare the results.

files = [argv; {'cameraman.tif'}];
I = imread(files{1});
RGB = cat(3, I, flipud(I), fliplr(I));
[rows, cols] = size(I);
report = @(name, started, R) fprintf('%-12s %10.2f %.10g\n', name, 1000 * toc(started), sum(double(R(:))));

started = tic;
R = RGB;
for i = 1:rows
    for j = 1:cols
        for k = 1:3
            R(i, j, k) = 255 * (double(RGB(i, j, k)) / 255) ^ 0.6;
        end
    end
end
report('gamma', started, R);

started = tic;
R = zeros(rows, cols, 'uint8');
for i = 1:rows
    for j = 1:cols
        level = 0.299 * RGB(i, j, 1) + 0.587 * RGB(i, j, 2) + 0.114 * RGB(i, j, 3);
        if level > 200
            level = 200;
        end
        R(i, j) = level * 2 - 60;
    end
end
report('grey', started, R);

started = tic;
R = false(rows, cols);
queue = [5 5];
R(5, 5) = true;
steps = [1 0; -1 0; 0 1; 0 -1];
next = 1;
while next <= size(queue, 1) && next < 20000
    for k = 1:4
        i = queue(next, 1) + steps(k, 1);
        j = queue(next, 2) + steps(k, 2);
        if i >= 1 && i <= rows && j >= 1 && j <= cols && ~R(i, j) && abs(double(I(i, j)) - double(I(5, 5))) < 40
            R(i, j) = true;
            queue(end + 1, :) = [i j];
        end
    end
    next = next + 1;
end
report('region', started, R);

started = tic;
edges = abs(diff(double(I))) > 40;
reach = ceil(hypot(rows, cols));
R = zeros(2 * reach + 1, 180);
for i = 1:rows - 1
    for j = 1:cols
        if edges(i, j)
            for degrees = 1:180
                theta = degrees * pi / 180;
                rho = round(j * cos(theta) + i * sin(theta)) + reach + 1;
                R(rho, degrees) = R(rho, degrees) + 1;
            end
        end
    end
end
report('hough', started, R .^ 2);

started = tic;
n = 24;
f = double(I(101:100 + n, 101:100 + n));
R = zeros(n);
for u = 0:n - 1
    for v = 0:n - 1
        total = 0;
        for x = 0:n - 1
            for y = 0:n - 1
                total = total + f(x + 1, y + 1) * exp(-2i * pi * (u * x + v * y) / n);
            end
        end
        R(u + 1, v + 1) = total;
    end
end
report('dft', started, abs(R));

started = tic;
R = I;
for i = 3:rows - 2
    for j = 3:cols - 2
        largest = 0;
        for a = -2:2
            for b = -2:2
                if I(i + a, j + b) > largest
                    largest = I(i + a, j + b);
                end
            end
        end
        R(i, j) = largest;
    end
end
report('dilate', started, R);

started = tic;
D = double(I);
R = D;
mask = [1 0 -1; 2 0 -2; 1 0 -1];
for i = 2:rows - 1
    for j = 2:cols - 1
        window = D(i - 1:i + 1, j - 1:j + 1);
        R(i, j) = sqrt(sum(sum(mask .* window)) ^ 2 + sum(sum(mask' .* window)) ^ 2);
    end
end
report('sobel', started, R);

started = tic;
R = zeros(2 * rows - 2, 2 * cols - 2, 'uint8');
for i = 1:size(R, 1)
    for j = 1:size(R, 2)
        y = (i + 1) / 2;
        x = (j + 1) / 2;
        r = floor(y);
        c = floor(x);
        upper = D(r, c) * (c + 1 - x) + D(r, c + 1) * (x - c);
        lower = D(r + 1, c) * (c + 1 - x) + D(r + 1, c + 1) * (x - c);
        R(i, j) = uint8(upper * (r + 1 - y) + lower * (y - r));
    end
end
report('enlarge', started, R);

started = tic;
R = zeros(rows, cols);
around = [-1 -1; -1 0; -1 1; 0 1; 1 1; 1 0; 1 -1; 0 -1];
for i = 2:rows - 1
    for j = 2:cols - 1
        for k = 1:8
            R(i, j) = R(i, j) + (I(i + around(k, 1), j + around(k, 2)) >= I(i, j)) * 2 ^ (k - 1);
        end
    end
end
report('lbp', started, R);

started = tic;
centers = [30 90 150 220];
for pass = 1:4
    sums = zeros(1, 4);
    counts = zeros(1, 4);
    for p = 1:numel(D)
        best = 1;
        for k = 2:4
            if abs(D(p) - centers(k)) < abs(D(p) - centers(best))
                best = k;
            end
        end
        sums(best) = sums(best) + D(p);
        counts(best) = counts(best) + 1;
    end
    centers = sums ./ max(counts, 1);
end
report('kmeans', started, centers);
