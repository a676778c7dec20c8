%% imadjust maps, clips and bends
near(imadjust([0 0.2 0.4 0.6 1], [0.2 0.6], [0.1 0.9]), [0.1 0.1 0.5 0.9 0.9], 1e-14);
near(imadjust([0 0.25 1], [], [], 0.5), [0 0.5 1], 1e-14);
near(imadjust([0 0.25 1], [0; 1], [1; 0]), [1 0.75 0], 1e-14);
same(imadjust(uint8([0 51 101 153 255]), [0.2 0.6], []), uint8([0 0 125 255 255]));
fails(@() imadjust([0 1], [0.8 0.2], []));

%% imadjust keeps 16-bit and single classes
same(imadjust(uint16([0 1000 40000]), [0 0.5], []), uint16([0 2000 65535]));
same(imadjust(int16([-32768 -31768 100]), [0 0.5], []), int16([-32768 -30768 32767]));
same(imadjust(single([0.125 0.75]), [0 0.5], []), single([0.25 1]));

%% imadjust with limits for each colour
rgb = cat(3, [0.2 0.5], [0.2 0.5], [0.2 0.5]);
limits = [0 0.2 0; 0.5 0.8 1];
near(imadjust(rgb, limits, [], [1 1 2]), cat(3, [0.4 1], [0 0.5], [0.04 0.25]), 1e-14);
near(imadjust([0.2 0.2 0.2; 0.5 0.5 0.5], limits, []), [0.4 0 0.2; 1 0.5 0.5], 1e-14);

%% stretchlim of ramps
I = uint8(reshape(1:250, 10, 25));
near(stretchlim(I), [3; 248] / 255, 1e-14);
near(stretchlim(I, 0), [1; 250] / 255, 1e-14);
near(stretchlim(I, [0.101 0.701]), [26; 176] / 255, 1e-14);
same(stretchlim(uint8(7 * ones(4))), [0; 1]);
fails(@() stretchlim(I, [0.1 0.2 0.3]));

%% imadjust alone saturates a hundredth at each end
I = uint8(reshape(1:200, 10, 20));
same(imadjust(I), uint8((double(I) - 3) / 195 * 255));
near(stretchlim(cat(3, I, I + 10, I + 20)), [3 13 23; 198 208 218] / 255, 1e-14);
fails(@() imadjust(cat(3, I, I, I)));

%% imhist of an indexed image counts its indices as the class does
[counts, indices] = imhist(uint8([0 2 2]), eye(3));
same({counts, indices}, {[1; 0; 2], 0:2});
[counts, indices] = imhist([1 3 3], eye(3));
same({counts, indices}, {[1; 0; 2], 1:3});
