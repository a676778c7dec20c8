%% the other sample files hold the known pictures
for name = {'binary-raw.tif', 'binary'; 'planar.tif', 'rgb'; 'rgb.bmp', 'rgb'; 'text-with-comment.pgm', 'grey'; 'palette.pcx', 'index'}'
    same(imread(datafile(['files/' name{1}])), picture(name{2}));
end
for name = {'palette4.png', 'palette4.tif', 'rle.bmp'}
    [X, map] = imread(datafile(['files/' name{1}]));
    colors = picture('map');
    near(map(X(:) + 1, :), colors(picture('index') + 1, :), 0.004);
end

%% Sun raster, XWD, ICO and JPEG 2000 files are read
for name = {'rgb.ras', 'rgb.xwd', 'rgb.ico', 'lossless.jp2'}
    same(imread(datafile(['files/' name{1}])), picture('rgb'));
end

%% JPEG pixels are those of the Independent JPEG Group's decoder
% The sums were taken from libjpeg-turbo's output, through Pillow.
for file = {'baseline420.jpg', 31834345; 'progressive.jpg', 31834345; 'restart422.jpeg', 31825793}'
    A = double(imread(datafile(['files/' file{1}])));
    same(sum(A(:) .* (mod((0:numel(A) - 1)', 97) + 1)), file{2});
end

%% lossless JPEG keeps 8 and 16 bits, and comments
imwrite(picture('rgb'), 'a.jpg', 'Mode', 'lossless', 'Comment', {'one', 'two'});
same(imread('a.jpg'), picture('rgb'));
info = imfinfo('a.jpg');
same({info.CodingProcess, info.Comment}, {'Lossless', {'one'; 'two'}});
W = [picture('wide'); repmat(uint16([0; 32768; 65535]), 1, 53)];
imwrite(W, 'b.jpg', 'Mode', 'lossless', 'BitDepth', 16);
same(imread('b.jpg'), W);
fails(@() imwrite(W, 'c.jpg'));
fails(@() imwrite(W, 'c.jpg', 'Mode', 'lossless', 'BitDepth', 12));

%% PixelRegion picks rows and columns from strips, tiles and planes
A = picture('rgb');
for name = {'tiled.tif', 'planar.tif', 'rgb.png'}
    same(imread(datafile(['files/' name{1}]), 'PixelRegion', {[3 5 36], [15 Inf]}), A(3:5:36, 15:end, :));
end
imwrite(A, 'raw.tif', 'Compression', 'none', 'RowsPerStrip', 4);
same(imread('raw.tif', 'PixelRegion', {[6 9], [2 7 50]}), A(6:9, 2:7:50, :));
fails(@() imread('raw.tif', 'PixelRegion', {[40 41], [1 2]}));
fails(@() imread('raw.tif', 'PixelRegion', {[0 4], [1 2]}));

%% each TIFF compression gives the image back
for compression = {'none', 'packbits', 'lzw', 'deflate'}
    for A = {picture('rgb'), picture('wide'), picture('binary'), int16(picture('grey')) - 99}
        imwrite(A{1}, 'a.tif', 'Compression', compression{1}, 'RowsPerStrip', 10);
        same(imread('a.tif'), A{1});
    end
end
BW = [picture('binary'), true(37, 3000), false(37, 2700)];
for compression = {'ccitt', 'fax3', 'fax4'}
    imwrite(BW, 'a.tif', 'Compression', compression{1});
    same(imread('a.tif'), BW);
    fails(@() imwrite(picture('grey'), 'a.tif', 'Compression', compression{1}));
end
imwrite(picture('smooth'), 'a.tif', 'Compression', 'jpeg', 'RowsPerStrip', 16);
near(imread('a.tif'), picture('smooth'), 12);

%% a page is appended in the file's own byte order, and a refused one changes nothing
for name = {'big-endian16.tif', 'bigtiff.tif'}
    copyfile(datafile(['files/' name{1}]), 'stack.tif');
    imwrite(65535 - picture('wide'), 'stack.tif', 'WriteMode', 'append');
    before = dir('stack.tif');
    fails(@() imwrite(picture('wide'), 'stack.tif', 'WriteMode', 'append', 'Compression', 'jpeg'));
    after = dir('stack.tif');
    same(after.bytes, before.bytes);
    same(imread('stack.tif', 2), 65535 - picture('wide'));
    same(size(imfinfo('stack.tif')), [2 1]);
end

%% a transparent PNG is laid over its background unless the alpha is taken
imwrite(uint8([200 200 200]), 'a.png', 'Alpha', [0 0.2 1]);
same(imread('a.png'), uint8([0 40 200]));
same(imread('a.png', 'BackgroundColor', 1), uint8([255 244 200]));
same(imread('a.png', 'BackgroundColor', 'none'), uint8([200 200 200]));
imwrite(uint8([0 1]), [1 0 0; 0 0 1], 'b.png', 'Transparency', [1 0]);
[X, map, alpha] = imread('b.png');
same({X, map, alpha}, {uint8([0 1]), [1 0 0; 0 0 1], [1 0]});

%% PNG keeps its depth, interlacing, resolution and text
imwrite([0 0.25 1], 'a.png', 'BitDepth', 16, 'XResolution', 3000, 'ResolutionUnit', 'meter', 'Author', 'Åsa', 'Lens', 'x40');
same(imread('a.png'), uint16([0 16384 65535]));
info = imfinfo('a.png');
same({info.YResolution, info.ResolutionUnit, info.Author, info.OtherText}, {3000, 'meter', 'Åsa', {'Lens', 'x40'}});
for A = {picture('rgb'), picture('binary'), picture('wide'), uint8(7)}
    imwrite(A{1}, 'b.png', 'InterlaceType', 'adam7');
    same(imread('b.png'), A{1});
end
fails(@() imwrite(picture('rgb'), 'c.png', 'BitDepth', 4));

%% double indices count from 1
for name = {'a.png', 'a.gif', 'a.pcx', 'a.bmp', 'a.tif'}
    imwrite([1 2 3], eye(3), name{1});
    [X, map] = imread(name{1});
    same({X, map(1:3, :)}, {uint8([0 1 2]), eye(3)});
end

%% a GIF frame is drawn over those before it
imwrite(uint8([1 1 1; 2 2 2]), picture('map'), 'a.gif');
imwrite(uint8([5 9]), picture('map'), 'a.gif', 'WriteMode', 'append', 'Location', [1 1], 'TransparentColor', uint8(9));
same(imread('a.gif', 2), uint8([1 1 1; 2 5 2]));
fails(@() imread('a.gif', 3));
fails(@() imwrite(picture('rgb'), 'b.gif'));

%% Netpbm levels are stretched to the whole class
same(imread('tenths.pgm'), uint8([0 51 255]));
imwrite(uint8([0 51 255]), 'a.pgm', 'Encoding', 'ASCII', 'MaxValue', 10);
same(fileread('a.pgm'), sprintf('P2\n3 1\n10\n0 2 10\n'));
%file tenths.pgm
P2 3 1 10
0 2 10

%% a truncated image is an error that names the file
for name = {'rgb.png', 'baseline420.jpg', 'progressive.jpg', 'grey-lzw.tif', 'rgb.bmp', 'palette.gif', 'rgb.pcx', 'rgb.ppm', 'lossless.webp'}
    id = fopen(datafile(['files/' name{1}])); bytes = fread(id); fclose(id);
    id = fopen('cut.img', 'w'); fwrite(id, bytes(1:floor(0.8 * end))); fclose(id);
    try
        imread('cut.img');
        message = '';
    catch failure
        message = failure.message;
    end
    assert(contains(message, 'cut.img'), name{1});
end

%% the Tiff class stores floats and alpha as they are
depth = single([0.5 -1; 1e6 NaN]);
rgba = cat(3, picture('rgb'), picture('grey'));
t = Tiff('a.tif', 'w');
setTag(t, struct('Photometric', Tiff.Photometric.MinIsBlack, 'BitsPerSample', 32, 'Software', 'lab'));
fails(@() write(t, double(depth)));
write(t, depth);
writeDirectory(t);
t.setTag('Photometric', Tiff.Photometric.RGB);
t.setTag('ExtraSamples', Tiff.ExtraSamples.UnassociatedAlpha);
t.setTag('Compression', Tiff.Compression.LZW);
t.write(rgba);
t.close();
t = Tiff('a.tif');
same({read(t), getTag(t, 'SampleFormat'), getTag(t, 'Software'), lastDirectory(t)}, {depth, 3, 'lab', false});
nextDirectory(t);
same({read(t), getTag(t, 'Photometric'), getTag(t, 'ExtraSamples'), getTag(t, 'Compression')}, {rgba, 2, 2, 5});

%% the padding of a character matrix is no part of a name
imwrite(uint8(5), 'a.png');
names = char('a.png', 'longer.png');
same(imread(names(1, :)), uint8(5));
