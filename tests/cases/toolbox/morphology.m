%% strel squares, rectangles and diamonds
same(getnhood(strel('square', 4)), true(4));
same(getnhood(strel('rectangle', [2 5])), true(2, 5));
[x, y] = meshgrid(-3:3);
same(getnhood(strel('diamond', 3)), abs(x) + abs(y) <= 3);
same(getnhood(strel([1 0 1; 0 1 0])), logical([1 0 1; 0 1 0]));
fails(@() strel('blob', 3));
fails(@() strel('square', -2));

%% strel disk is approximated by an octagon by default
same(getnhood(strel('disk', 3)), true(5));
[x, y] = meshgrid(-3:3);
same(getnhood(strel('disk', 4)), abs(x) + abs(y) <= 4);
[x, y] = meshgrid(-4:4);
same(getnhood(strel('disk', 5)), abs(x) + abs(y) <= 6);
[x, y] = meshgrid(-2:2);
same(getnhood(strel('disk', 2)), x.^2 + y.^2 <= 4);

%% strel large disks are one pixel short of their radius
[x, y] = meshgrid(-9:9);
same(getnhood(strel('disk', 10)), abs(x) + abs(y) <= 14);
[x, y] = meshgrid(-14:14);
same(getnhood(strel('disk', 15, 4)), abs(x) + abs(y) <= 20);

%% strel lines are odd-sized and measured counterclockwise
same(getnhood(strel('line', 5, 0)), true(1, 5));
same(getnhood(strel('line', 7, 90)), true(7, 1));
same(getnhood(strel('line', 10, 45)), fliplr(eye(7)) > 0);
same(getnhood(strel('line', 4, 135)), eye(3) > 0);
same(getnhood(strel('line', 10, 0)), true(1, 11));

%% strel octagon, pair and periodicline
[x, y] = meshgrid(-3:3);
same(getnhood(strel('octagon', 3)), abs(x) + abs(y) <= 4);
same(getnhood(strel('pair', [1 -2])), logical([0 0 0 0 0; 0 0 1 0 0; 1 0 0 0 0]));
same(getnhood(strel('periodicline', 1, [1 2])), logical([1 0 0 0 0; 0 0 1 0 0; 0 0 0 0 1]));
fails(@() strel('octagon', 4));

%% getnhood returns logical values of any dimension
same(getnhood(strel('arbitrary', [0 1; 1 1])), logical([0 1; 1 1]));
same(getnhood(strel(ones(3, 1, 3))), true(3, 1, 3));

%% getheight of flat and nonflat elements
same(getheight(strel('arbitrary', ones(2, 3), [1 2 3; 4 5 6])), [1 2 3; 4 5 6]);
same(getheight(strel('square', 3)), zeros(3));

%% getneighbors lists offsets from the origin
[offsets, heights] = getneighbors(strel('arbitrary', [1 0 0; 0 0 1; 0 1 0], [4 0 0; 0 0 -2; 0 7 0]));
same(offsets, [-1 -1; 1 0; 0 1]);
same(heights(:), [4; 7; -2]);
same(getneighbors(strel(ones(2))), [0 0; 1 0; 0 1; 1 1]);

%% getsequence dilates to the whole element
se = strel('rectangle', [5 7]);
parts = getsequence(se);
same(numel(parts), 2);
point = false(11);
point(6, 6) = true;
grown = point;
for k = 1:numel(parts)
    grown = imdilate(grown, parts(k));
end
same(grown, imdilate(point, true(5, 7)));
same(numel(getsequence(strel([1 0 1; 0 1 1]))), 1);

%% isflat tells heights from none
assert(isflat(strel('diamond', 2)));
assert(isflat(strel([1 0 1])));
assert(~isflat(strel('arbitrary', [1 1 1], [0 2 0])));

%% reflect turns an element through its origin
same(getnhood(reflect(strel([1 1 0; 0 1 0; 0 0 0]))), logical([0 0 0; 0 1 0; 0 1 1]));
near(getheight(reflect(strel('arbitrary', [1 1 1], [1 2 3]))), [3 2 1], 0);

%% translate moves an element down and right
A = magic(4);
want = -Inf(4);
want(2:4, 3:4) = A(1:3, 1:2);
same(imdilate(A, translate(strel(1), [1 2])), want);
same(sortrows(getneighbors(translate(strel([1 1 1]), [-2 1]))), [-2 0; -2 1; -2 2]);

%% conndef minimal and maximal
near(conndef(2, 'minimal'), [0 1 0; 1 1 1; 0 1 0], 0);
near(conndef(2, 'maximal'), ones(3), 0);
[x, y, z] = ndgrid(-1:1);
near(conndef(3, 'minimal'), abs(x) + abs(y) + abs(z) <= 1, 0);
near(conndef(4, 'maximal'), ones(3, 3, 3, 3), 0);
fails(@() conndef(2, 'medium'));

%% imdilate stamps the element on each pixel
point = false(5);
point(3, 3) = true;
shape = [1 1 0; 0 1 0; 0 0 0];
want = false(5);
want(2:4, 2:4) = shape > 0;
same(imdilate(point, shape), want);
same(imdilate(point, strel(shape)), want);
same(imdilate(logical([1 0 0 1]), [1 1 1], 'full'), true(1, 6));
fails(@() imdilate(point));

%% imdilate with even elements grows down and right
same(imdilate(logical([0 0 0; 0 1 0; 0 0 0]), ones(2)), logical([0 0 0; 0 1 1; 0 1 1]));
same(imdilate(uint8([0 0 9 0 0 0]), ones(1, 4)), uint8([0 9 9 9 9 0]));

%% imerode does not eat in from the border
same(imerode(true(3, 4), ones(3)), true(3, 4));
same(imerode(uint8([5 7 9 2]), [1 1 1]), uint8([5 5 2 2]));
same(imerode([5 7 9 2], [0 0 1]), [7 9 2 Inf]);
same(imerode(logical([1 1 1 0 1 1 1]), strel([1 1 0])), logical([1 1 1 0 0 1 1]));

%% imerode with even and nonflat elements
same(imerode([4 8 6; 7 9 5; 3 2 1], ones(2)), [4 5 5; 2 1 1; 2 1 1]);
se = strel('arbitrary', [1 1 1], [1 10 3]);
same(imerode([50 20 50 50], se), [17 10 19 40]);
same(imerode(uint8([50 5 50 50]), se), uint8([2 0 4 40]));

%% imopen removes what the element does not fit
BW = false(8, 9);
BW(2:5, 2:5) = true;
want = BW;
BW(3, 6:8) = true;
BW(7, 7) = true;
same(imopen(BW, ones(3)), want);
same(imopen(uint8([1 1 9 1 5 6 7 1 1]), [1 1 1]), uint8([1 1 1 1 5 5 5 1 1]));
fails(@() imopen(BW));

%% imclose bridges narrow gaps
BW = false(9, 13);
BW(4:6, [4 5 8 9 10]) = true;
want = false(9, 13);
want(4:6, 4:10) = true;
same(imclose(BW, ones(3)), want);
same(imclose(uint8([0 0 0 8 2 6 1 1 1 7 0 0 0]), strel([1 1 1])), uint8([0 0 0 8 6 6 1 1 1 7 0 0 0]));

%% imclose does not join objects to the border
BW = false(7);
BW(2:4, 2:4) = true;
same(imclose(BW, ones(3)), BW);
same(imclose(true(4), ones(3)), true(4));

%% imtophat keeps narrow peaks
same(imtophat(uint8([3 3 9 3 5 6 7 3 3]), [1 1 1]), uint8([0 0 6 0 0 1 2 0 0]));
same(imtophat([-3 -3 2 -3 -3], strel([1 1 1])), [0 0 5 0 0]);
same(imtophat(logical([0 1 0 1 1 1 0 0]), [1 1 1]), logical([0 1 0 0 0 0 0 0]));

%% imbothat keeps narrow valleys
same(imbothat(uint8([9 9 9 2 9 4 4 4 9 9 9]), [1 1 1]), uint8([0 0 0 7 0 0 0 0 0 0 0]));
same(imbothat([5 5 5 1.5 4 4 4], strel([1 1 1])), [0 0 0 2.5 0 0 0]);
same(imbothat(logical([1 1 1 0 1 1 1]), [1 1 1]), logical([0 0 0 1 0 0 0]));

%% every decomposition dilates to its element
for se = {strel('disk', 7), strel('disk', 12, 6), strel('disk', 9, 8), strel('diamond', 11), strel('octagon', 6), strel('cuboid', [2 3 4])}
    parts = decompose(se{1});
    assert(numel(parts) > 1);
    point = padarray(true, [15 15 3]);
    grown = point;
    for k = 1:numel(parts)
        grown = imdilate(grown, parts(k));
    end
    same(grown, imdilate(point, se{1}.Neighborhood));
    same(imdilate(point, parts), grown);
end
same(arrayfun(@(part) nnz(part.Neighborhood), getsequence(strel('diamond', 5))), [5; 4; 4; 4]);
same(nnz(getnhood(strel('sphere', 2))), 33);

%% balls have the heights of an ellipsoid
se = offsetstrel('ball', 2, 6, 0);
near(se.Offset(3, :), [0 sqrt(27) 6 sqrt(27) 0], 1e-14);
same(se.Offset(1, 1), -Inf);
se = offsetstrel('ball', 5, 6);
same(size(se.Offset), [11 11]);
near(se.Offset(6, 6), 6, 0.002);
near(se.Offset, se.Offset', 1e-14);
same(numel(decompose(se)), 8);
fails(@() imdilate(true(3), se));

%% reflecting an even element keeps its origin
same(sortrows(getneighbors(reflect(strel(ones(2))))), [-1 -1; -1 0; 0 -1; 0 0]);

%% packed images dilate and erode as plain ones
BW = picture('binary');
same(bwunpack(imdilate(bwpack(BW), ones(2), 'ispacked'), 37), imdilate(BW, ones(2)));
same(bwunpack(imerode(bwpack(BW), [1; 1], 'ispacked', 37), 37), imerode(BW, [1; 1]));
fails(@() imerode(bwpack(BW), ones(3), 'ispacked'));

%% dilate and erode repeat
same(dilate([0 0 0 5 0 0 0], [1 1 1], 'spatial', 2), logical([0 1 1 1 1 1 0]));
same(erode([0 1 1 1 0], [1 1 1]), logical([0 0 1 0 0]));

%% morphology keeps rare classes and planes apart
same(imerode(int32([5 7 9]), [0 0 1]), int32([7 9 2147483647]));
RGB = picture('rgb');
opened = imopen(RGB, strel('disk', 3));
same(opened(:, :, 2), imopen(RGB(:, :, 2), strel('disk', 3)));
same(imdilate([1 NaN 3 2], [1 1 1]), [1 3 3 3]);

%% empty and one-pixel images keep their size
operations = {@(I) imdilate(I, ones(3)), @(I) imclose(I, strel('disk', 2)), @medfilt2, @(I) medfilt2(I, [9 9], 'symmetric'), ...
    @(I) imreconstruct(I, I), @(I) imfill(I, 'holes'), @imclearborder, @imregionalmax, @(I) imhmin(I, 1), @watershed, @bwdist, ...
    @(I) bwdist(I, 'cityblock'), @bwlabel, @bwlabeln, @(I) bwmorph(I, 'thin', Inf), @(I) bwmorph(I, 'thicken'), ...
    @(I) bwmorph(I, 'spur'), @(I) bwskel(I > 0), @bwulterode, @stdfilt, @entropyfilt, @rangefilt, @modefilt, @bwconvhull, ...
    @(I) imimposemin(I, I > 0), @(I) bwareaopen(I, 2), @(I) labelmatrix(bwconncomp(I)), @(I) applylut(I, 1:16)};
for I = {uint8(7), [], zeros(0, 3), zeros(3, 0)}
    for operation = operations
        same(size(operation{1}(I{1})), size(I{1}));
    end
    same(numel(regionprops(I{1} > 0, 'all')), numel(I{1}));
    same(numel(bwboundaries(I{1})), numel(I{1}));
    same(bweuler(I{1}), numel(I{1}));
end
