%% a DICOM file from another writer gives stored values and nested attributes
% pydicom wrote this file: two frames of 12 signed bits, with the bits above them set at random.
f = datafile('files/signed12.dcm');
X = reshape(int16([-2048 -1 0 2047 5 6 7 8]), 2, 2, 1, 2);
same(dicomread(f), X);
info = dicominfo(f);
same(dicomread(info, 'Frames', 2), X(:, :, :, 2));
same({info.PixelSpacing, info.RescaleIntercept, info.Rows}, {[0.5; 0.25], -1024, uint16(2)});
same({info.PatientName.FamilyName, info.SourceImageSequence.Item_1.ReferencedFrameNumber}, {'Müller', 3});
fails(@() dicomread(f, 'Frames', 3));

%% each transfer syntax keeps pixels and attributes
info = dicominfo(datafile('files/signed12.dcm'));
X = cat(4, int16(picture('grey')) - 300, int16(picture('grey')));
for options = {{}, {'VR', 'explicit'}, {'Endian', 'ieee-be'}, {'CompressionMode', 'RLE'}, {'CompressionMode', 'JPEG lossless'}}
    dicomwrite(X, 'a.dcm', info, 'CreateMode', 'Copy', 'SliceThickness', 2.5, options{1}{:});
    same(dicomread('a.dcm'), X);
    copy = dicominfo('a.dcm');
    same({copy.PatientName, copy.SourceImageSequence, copy.SliceThickness}, {info.PatientName, info.SourceImageSequence, 2.5});
end
dicomwrite(picture('index'), picture('map'), 'b.dcm');
[X, map] = dicomread('b.dcm');
same(X, picture('index'));
near(map, picture('map'), 1e-9);
same(dicomlookup('0028', 16), 'Rows');

%% a NIfTI file from another writer gives its voxels and its transform
% nibabel wrote this file, with the transform as a quaternion.
info = niftiinfo(datafile('files/block.nii.gz'));
V = niftiread(info);
same(V, reshape(int16(1:24), 2, 3, 4));
same({info.PixelDimensions, info.SpaceUnits, info.TransformName}, {[2 3 4], 'Millimeter', 'Qform'});
for options = {{}, {'Combined', false}, {'Compressed', true, 'Endian', 'big', 'Version', 'NIfTI2'}}
    folder = tempname(pwd);
    mkdir(folder);
    niftiwrite(V, fullfile(folder, 'a'), info, options{1}{:});
    same(niftiread(fullfile(folder, 'a')), V);
    copy = niftiinfo(fullfile(folder, 'a'));
    near(copy.Transform.T, [0 2 0 0; -3 0 0 0; 0 0 4 0; 10 20 30 1], 1e-5);
end
fails(@() niftiwrite(double(V), 'b', info));

%% Radiance pictures share an exponent among a pixel's colours
id = fopen('a.hdr', 'w');
fwrite(id, [double(sprintf('#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 2\n')) 128 64 32 130 0 0 0 0]);
fclose(id);
same(hdrread('a.hdr'), single(cat(3, [2 0], [1 0], [0.5 0])));
H = 1000 * double(picture('rgb'));
hdrwrite(H, 'b.hdr');
assert(all(abs(double(hdrread('b.hdr')) - H) <= max(H, [], 3) / 128, 'all'));

%% multibandwrite fills in a part of a larger file
multibandwrite(uint16([1 2]), 'a.bsq', 'bsq', [2 1 1], [2 2 2], 'fillvalue', 9, 'machfmt', 'ieee-be');
multibandwrite(uint16(3), 'a.bsq', 'bsq', [1 2 2], [2 2 2], 'machfmt', 'ieee-be');
same(multibandread('a.bsq', [2 2 2], 'uint16', 0, 'bsq', 'ieee-be'), cat(3, [9 9; 1 2], [9 3; 9 9]));
fails(@() multibandread('a.bsq', [2 2 3], 'uint16', 0, 'bsq', 'ieee-be'));

%% an image datastore reads, labels and splits a tree of folders
mkdir('set/cat'); mkdir('set/dog');
for k = 1:4
    imwrite(uint8(k), sprintf('set/cat/%d.png', k));
    imwrite(uint8(10 * k), sprintf('set/dog/%d.png', k));
end
writelines('no image', 'set/cat/notes.txt');
imds = imageDatastore('set', 'IncludeSubfolders', true, 'LabelSource', 'foldernames');
same(cell2mat(readall(imds))', uint8([1 2 3 4 10 20 30 40]));
counts = countEachLabel(imds);
same({char(counts.Label), counts.Count}, {['cat'; 'dog'], [4; 4]});
[train, test] = splitEachLabel(imds, 0.75);
same({numel(train.Files), readall(test)}, {6, {uint8(4); uint8(40)}});
same(readall(partition(imds, 4, 3)), {uint8(10); uint8(20)});
imds.ReadSize = 5;
read(imds);
[last, info] = read(imds);
same({numel(last), char(info.Label(1)), hasdata(imds)}, {3, 'dog', false});
fails(@() read(imds));
fails(@() imageDatastore('set'));
