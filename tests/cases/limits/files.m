%% a small file that claims a huge picture is refused
grey = uint8(magic(8));
for kind = {'bmp', 'gif', 'jpg', 'pcx', 'pgm', 'tif'}
    imwrite(grey, ['small.' kind{1}]);
end
dicomwrite(grey, 'small.dcm');
dicomwrite(grey, 'runs.dcm', 'CompressionMode', 'RLE');
niftiwrite(grey, 'small.nii');
hdrwrite(ones(8), 'small.hdr');
save small.mat grey -v6
blank = struct();
save blank.mat blank -v6
% 64000, with its low byte first and last.
[low, high] = deal([0 250], [250 0]);
refused(@imread, 'small.bmp', 19, [low 0 0 low 0 0]);
refused(@imread, datafile('files/rle.bmp'), 19, [low 0 0 low 0 0]);
refused(@imread, datafile('files/rgb.ico'), 27, [low 0 0 low 0 0]);
refused(@imread, 'small.gif', 7, [low low]);
refused(@imread, 'small.jpg', [8 0 8 0 8 1], [8 high high]);
refused(@imread, 'small.pcx', 9, [low low zeros(1, 53) 1 255 255]);
refused(@imread, 'small.pgm', '8 8', '64000 64000 255 ');
refused(@imread, 'small.tif', [0 1 4 0 1 0 0 0], [0 1 4 0 1 0 0 0 low 0 0 1 1 4 0 1 0 0 0 low]);
refused(@imread, datafile('files/rgb.ras'), 5, [0 0 high 0 0 high]);
refused(@imread, datafile('files/rgb.xwd'), 17, [0 0 high 0 0 high]);
refused(@imread, datafile('files/lossless.jp2'), [255 81 0 47], [255 81 0 47 0 0 0 0 high 0 0 high]);
refused(@imread, datafile('files/lossless.webp'), 22, [254 191 255 15]);
refused(@imread, datafile('files/grey.png'), 17, [0 0 high 0 0 high 8 0 0 0 0 181 130 121 177]);
refused(@hdrread, 'small.hdr', '-Y 8', ['-Y 64000 +X 64000' newline]);
refused(@dicomread, 'small.dcm', [40 0 16 0], [40 0 16 0 2 0 0 0 low 40 0 17 0 2 0 0 0 low]);
refused(@dicomread, 'runs.dcm', [40 0 16 0], [40 0 16 0 85 83 2 0 low 40 0 17 0 85 83 2 0 low]);
refused(@niftiread, 'small.nii', 41, [3 0 0 125 0 125 0 125]);
refused(@load, 'small.mat', 161, [low 0 0 low 0 0]);
refused(@load, 'blank.mat', 161, [low 0 0 low 0 0]);
refused(@load, datafile('mat/version4.mat'), 5, [1 1 1 1 1 1 1 1]);
%file refused.m
function refused(reader, name, place, bytes)
% Overwrites a copy of a file from a position on, or from where a pattern is, and expects an error that names the copy.
file = fopen(name);
content = fread(file)';
fclose(file);
if ~isscalar(place)
    place = strfind(content, double(place));
end
content(place(1) + (0:numel(bytes) - 1)) = bytes;
[~, ~, extension] = fileparts(name);
file = fopen(['huge' extension], 'w');
fwrite(file, content);
fclose(file);
try
    reader(['huge' extension]);
catch problem
    disp(problem.message)
    assert(startsWith(problem.identifier, {'matte:file:damaged', 'MATLAB:array:SizeLimitExceeded'}), '%s', problem.message);
    assert(contains(problem.message, 'huge'));
    return
end
error('%s was read', name);
