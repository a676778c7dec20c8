function pixels = axes2pix(count, extent, coordinates)
% Turn axes coordinates into pixel coordinates.
%
% p = axes2pix(n, extent, x)    the first and last of n pixels lie at extent(1) and extent(end)
%
% Example:
%     p = axes2pix(11, [100 200], 130)
validateattributes(count, {'numeric'}, {'scalar'}, '', 'The number of pixels');
validateattributes(extent, {'numeric'}, {'vector'}, '', 'The extent');
[first, last] = deal(double(extent(1)), double(extent(end)));
if count == 1 || last - first == count - 1 || first == last
    pixels = double(coordinates) - (first - 1);
else
    pixels = (double(coordinates) - first) * ((count - 1) / (last - first)) + 1;
end
end
