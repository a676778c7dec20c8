% Writes small inputs of the kinds that tests/data lacks, into each target's folder under the current one.

grey = uint8(magic(9));
colour = cat(3, grey, grey', flipud(grey));
for mode = {'None', 'RLE', 'JPEG lossless', 'JPEG lossy'}
    dicomwrite(cat(4, colour, colour), ['images/' mode{1} '.dcm'], 'CompressionMode', mode{1});
end
info.ReferencedImageSequence.Item_1.PatientName.FamilyName = 'Name';
dicomwrite(grey, jet(16), 'images/palette.dcm', info, 'VR', 'explicit');
dicomwrite(int16(grey), 'images/big.dcm', info, 'Endian', 'ieee-be');
niftiwrite(colour, 'images/first.nii');
niftiwrite(single(grey), 'images/second.nii', 'Version', 'NIfTI2');
imwrite(colour, 'images/lossless.jpg', 'Mode', 'lossless');
for kind = {'bmp', 'pcx', 'ppm', 'jpg'}
    imwrite(colour, ['images/small.' kind{1}]);
end
imwrite(grey > 40, 'images/text.pbm', 'Encoding', 'ASCII');
for compression = {'none', 'packbits', 'lzw', 'deflate', 'jpeg'}
    imwrite(colour, ['images/' compression{1} '.tif'], 'Compression', compression{1}, 'RowsPerStrip', 4);
end

values = {grey, [1 2i], 'text', char([233 20013]), speye(3), sparse([1i 0]), speye(2) > 0, {1, {'a', []}}, ...
    struct('a', {1, 'b'}), struct(), ["a" missing], @(x) x + 1, containers.Map({'k'}, {1}), table([1; 2])};
for k = 1:numel(values)
    value = values{k};
    save(sprintf('mat/%d.mat', k), 'value', '-v6');
end

writelines(["w," "%5.2f %-8s|%+d %#x %c%%\n" "1.5 word -3 255 65"], 'format_strings/print.txt');
writelines(["wiv" "%2$*d %1$.*e \x41\101 %g %lu %o" "4 1e300 NaN 7"], 'format_strings/amounts.txt');
writelines(["w,jm()h" "%q %*d8 %[^,] %3c id%f32 %u64" "title" """a""""b"",1,x y,abc,id2e3,NA /* c */"], 'format_strings/scan.txt');
writelines(["wr" "" "1 2 3" "0x1F -inf 5d2"], 'format_strings/numbers.txt');

writelines(["Title" "name;area;z" """a;b"";1.234,5;1-2i" "c;NA;3 % note"], 'tables/semicolons.csv');
writelines(jsonencode(struct('a', {magic(3), {true, [], 'é'}})), 'tables/nested.json');
