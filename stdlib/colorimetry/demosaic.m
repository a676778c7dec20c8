function RGB = demosaic(I, alignment)
% Make a colour image from the mosaic of a Bayer sensor.
%
% RGB = demosaic(I, alignment)   'gbrg', 'grbg', 'bggr' or 'rggb': the colours of the top left 2-by-2 block, by rows
%
% The method is that of Malvar, He and Cutler, "High-quality linear interpolation for demosaicing of
% Bayer-patterned color images", 2004.
%
% Example:
%     RGB = demosaic(repmat(uint8([200 120; 120 40]), 4, 4), 'rggb');
narginchk(2, 2);
validateattributes(I, {'uint8', 'uint16', 'uint32'}, {'2d'}, '', 'I');
if any(size(I) < 3)
    error('images:demosaic:invalidImageSize', 'I must be at least 3-by-3.');
end
pattern = reshape(validatestring(alignment, {'gbrg', 'grbg', 'bggr', 'rggb'}, '', 'The alignment'), 2, 2)';

% A mirror that does not repeat the edge keeps each pixel's colour.
padded = I([3 2 1:end end - 1 end - 2], [3 2 1:end end - 1 end - 2]);
mirrored = @(corner) corner([1 2 3 2 1], [1 2 3 2 1]) / 8;
green = mirrored([0 0 -1; 0 0 2; -1 2 4]);
beside = mirrored([0 0 0.5; 0 -1 0; -1 4 5]);
diagonal = mirrored([0 0 -1.5; 0 2 0; -1.5 0 6]);
estimates = cellfun(@(h) imfilter(padded, h), {beside, beside', diagonal, green}, 'UniformOutput', false);

planes = 'rgb';
RGB = repmat(I, [1 1 3]);
for r = 1:2
    for c = 1:2
        [rows, cols] = deal(r:2:size(I, 1), c:2:size(I, 2));
        % The colour that each of the first three estimates gives here.
        colors = [pattern(r, 3 - c), pattern(3 - r, c), pattern(3 - r, 3 - c)];
        for plane = find(planes ~= pattern(r, c))
            estimate = 4;
            if plane ~= 2
                estimate = find(colors == planes(plane));
            end
            RGB(rows, cols, plane) = estimates{estimate}(rows + 2, cols + 2);
        end
    end
end
end
