%% medfilt2 pads with zeros
same(medfilt2(7 * ones(3, 4)), [0 7 7 0; 7 7 7 7; 0 7 7 0]);
same(medfilt2(uint8([9 1 8 2 7]), [1 3]), uint8([1 8 2 7 2]));
same(medfilt2(int16([-9 -1 -8 -2 -7]), [1 3]), int16([-1 -8 -2 -7 -2]));
same(medfilt2(true(3)), logical([0 1 0; 1 1 1; 0 1 0]));
same(class(medfilt2(single(magic(4)))), 'single');

%% medfilt2 symmetric border
same(medfilt2(7 * ones(3, 4), 'symmetric'), 7 * ones(3, 4));
same(medfilt2(uint16([9 1 8 2 7; 9 1 8 2 7]), [1 3], 'symmetric'), uint16([9 8 2 7 7; 9 8 2 7 7]));

%% ordfilt2 picks by rank within the domain
A = magic(4);
same(ordfilt2(A, 9, ones(3)), [16 16 13 13; 16 16 13 13; 14 15 15 15; 14 15 15 15]);
same(ordfilt2(uint8(A), 1, ones(3)), uint8([0 0 0 0; 0 2 2 0; 0 4 1 0; 0 0 0 0]));
same(ordfilt2(A, 1, ones(3), 'symmetric'), [2 2 2 3; 2 2 2 3; 4 4 1 1; 4 4 1 1]);
fails(@() ordfilt2(A, 10, ones(3)));

%% medfilt3 takes the median of a mirrored cube
V = uint8(mod(reshape(1:120, 4, 5, 6).^2, 97));
P = V([1 1:4 4], [1 1:5 5], [1 1:6 6]);
want = V;
for k = 1:120
    [r, c, p] = ind2sub([4 5 6], k);
    want(k) = median(reshape(P(r:r + 2, c:c + 2, p:p + 2), [], 1));
end
same(medfilt3(V), want);

%% modefilt takes the commonest neighbour
A = uint8([1 1 1 9 9 9; 1 5 1 9 9 9; 1 1 1 9 2 9; 1 1 1 9 9 9]);
same(modefilt(A), repmat(uint8([1 1 1 9 9 9]), 4, 1));
B = modefilt(uint8([1 1 9; 1 5 9; 1 7 8]));
same(B(2, 2), uint8(1));

%% entropyfilt uses a 9-by-9 window by default
I = bitand(picture('grey'), 224);
J = entropyfilt(I);
same(class(J), 'double');
near(J(12, 20), entropy(I(8:16, 16:24)), 1e-10);
J = entropyfilt(I, true(3));
near(J(20, 9), entropy(I(19:21, 8:10)), 1e-10);

%% stdfilt divides by n - 1 and mirrors the border
I = picture('grey');
J = stdfilt(I);
same(class(J), 'double');
spread = @(P) std(double(P(:)));
near([J(10, 14) J(1, 1)], [spread(I(9:11, 13:15)) spread(I([1 1 2], [1 1 2]))], 1e-8);

%% rangefilt keeps the class
same(rangefilt(uint8([1 2 3 4; 5 6 7 8; 9 10 11 90])), uint8([5 6 6 5; 9 10 88 87; 5 6 84 83]));

%% medfilt2 of an even window, and of an indexed image
J = medfilt2([1 5; 4 8], [2 2]);
same(J(1), 4.5);
J = medfilt2(uint8([1 5; 4 8]), [2 2]);
same(J(1), uint8(4));
same(medfilt2(7 * ones(2), 'indexed'), ones(2));

%% ordfilt2 adds offsets before ranking
same(ordfilt2([1 5 2], 3, [1 1 1], [10 0 0], 'symmetric'), [11 11 15]);

%% stdfilt is not spoilt by a large mean
near(stdfilt(1e9 + magic(5)), stdfilt(magic(5)), 1e-12);

%% medfilt2 takes the older size of block
same(medfilt2(magic(5), [3 3], [2 2]), medfilt2(magic(5)));
