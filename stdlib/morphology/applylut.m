function A = applylut(BW, lut)
% Look up each 2-by-2 or 3-by-3 neighbourhood of a binary image in a table; the older form of bwlookup.
%
% A = applylut(BW, lut)   A is logical if lut holds only 0 and 1, uint8 if that holds it, or else double
%
% Example:
%     A = applylut(eye(4), makelut(@(x) sum(x(:)), 3))
validateattributes(lut, {'numeric', 'logical'}, {'real', 'vector'}, '', 'lut');
if all(lut == 0 | lut == 1)
    lut = logical(lut);
elseif all(lut == uint8(lut))
    lut = uint8(lut);
else
    lut = double(lut);
end
A = bwlookup(BW, lut);
end
