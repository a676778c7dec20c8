function [X, map] = gray2ind(I, levels)
% Turn a grey or binary image into an indexed one.
%
% [X, map] = gray2ind(I)       with 64 levels, or 2 for a binary image
% [X, map] = gray2ind(I, n)    X is uint8 for up to 256 levels, and uint16 for up to 65536
%
% Example:
%     [X, map] = gray2ind(imread('pout.tif'), 16);
validateattributes(I, {'uint8', 'uint16', 'int16', 'single', 'double', 'logical'}, {'real'}, '', 'The image');
if nargin < 2
    levels = 64 - 62 * islogical(I);
end
validateattributes(levels, {'numeric'}, {'scalar', 'integer', '>=', 1, '<=', 65536}, '', 'The number of levels');
levels = double(levels);
X = min(unit_image(I), 1) * (levels - 1);
if levels <= 256
    X = uint8(X);
else
    X = uint16(X);
end
map = gray(levels);
end
