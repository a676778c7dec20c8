%% blockproc hands the function a struct
A = reshape(1:35, 5, 7);
same(blockproc(A, [2 3], @(b) max(b.data(:))), [12 27 32; 14 29 34; 15 30 35]);
same(blockproc(A, [3 4], @(b) b.location), [1 1 1 5; 4 1 4 5]);
same(blockproc(A, [3 4], @(b) b.imageSize), repmat([5 7], 2, 2));

%% blockproc adds a border and trims it
A = double(picture('grey'));
same(blockproc(A, [8 10], @(b) conv2(b.data, ones(3), 'same'), 'BorderSize', [1 1]), conv2(A, ones(3), 'same'));
same(blockproc(ones(4), [2 2], @(b) sum(b.data(:)), 'BorderSize', [1 1], 'TrimBorder', false), 9 * ones(2));

%% blockproc pads borders and partial blocks
I = picture('rgb');
blur = @(b) imfilter(b.data, ones(5) / 25);
same(blockproc(I, [8 9], blur, 'BorderSize', [2 2], 'PadMethod', 'symmetric'), imfilter(I, ones(5) / 25, 'symmetric'));
same(blockproc(ones(3), [2 2], @(b) b.data, 'PadPartialBlocks', true, 'PadMethod', 7), padarray(ones(3), [1 1], 7, 'post'));

%% blockproc from file to file
I = picture('rgb');
imwrite(I, 'in.tif', 'RowsPerStrip', 5);
blockproc('in.tif', [16 20], @(b) imfilter(b.data, ones(3) / 9), 'BorderSize', [1 1], 'Destination', 'out.tif');
same(imread('out.tif'), imfilter(I, ones(3) / 9));
blockproc('in.tif', [16 20], @(b) b.data(1:2:end, 1:2:end, 1), 'Destination', 'out.tif');
same(imread('out.tif'), I(1:2:end, 1:2:end, 1));
fails(@() blockproc('in.tif', [16 20], @(b) b.data(16, :, :), 'Destination', 'out.tif'), 'MATLAB:badsubscript');
same(imread('out.tif'), I(1:2:end, 1:2:end, 1));
