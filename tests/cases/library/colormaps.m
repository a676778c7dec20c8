%% every map has the length asked for, inside the colour cube
for name = {'gray', 'jet', 'hsv', 'hot', 'cool', 'bone', 'copper', 'pink', 'spring', 'summer', 'autumn', 'winter', ...
        'white', 'flag', 'prism', 'lines', 'colorcube', 'parula', 'turbo'}
    same(size(feval(name{1})), [256 3]);
    for count = [0:9, 27, 64]
        map = feval(name{1}, count);
        same(size(map), [count 3]);
        same(all(map(:) >= 0 & map(:) <= 1), true);
    end
end

%% the classic maps have their known colours
same(gray(3), [0 0 0; 0.5 0.5 0.5; 1 1 1]);
same(jet(8), [0 0 2; 0 1 2; 0 2 2; 1 2 1; 2 2 0; 2 1 0; 2 0 0; 1 0 0] / 2);
map = jet(64);
same(map([1 end], :), [0 0 0.5625; 0.5 0 0]);
same(hsv(6), [1 0 0; 1 1 0; 0 1 0; 0 1 1; 0 0 1; 1 0 1]);
same(hot(4), [1 0 0; 1 1 0; 1 1 0.5; 1 1 1]);
same(all(diff(parula * [0.299; 0.587; 0.114]) > 0), true);

%% ind2rgb counts integers from 0 and clips
map = [1 0 0; 0 0.5 0];
same(ind2rgb(uint8([0 1 9]), map), cat(3, [1 0 0], [0 0.5 0.5], [0 0 0]));
same(ind2rgb([0; 2], map), cat(3, [1; 0], [0; 0.5], [0; 0]));
