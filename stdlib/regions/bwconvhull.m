function hulls = bwconvhull(BW, method, conn)
% Fill the convex hull of a binary image.
%
% CH = bwconvhull(BW)                     one hull round everything, as with 'union'
% CH = bwconvhull(BW, 'objects', conn)    one round each object; conn is 4 or 8 (the default)
%
% Example:
%     CH = bwconvhull([1 0 1; 1 0 1; 1 1 1])
arguments
    BW
    method = 'union'
    conn = 8
end
validateattributes(BW, {'numeric', 'logical'}, {'2d', 'real'}, '', 'BW');
if strcmp(validatestring(method, {'union', 'objects'}, '', 'The method'), 'union')
    regions = uint8(full(BW ~= 0));
else
    regions = bwconncomp(BW, conn);
end
hulls = false(size(BW));
for object = regionprops(regions, 'SubarrayIdx', 'ConvexImage')'
    hulls(object.SubarrayIdx{:}) = hulls(object.SubarrayIdx{:}) | object.ConvexImage;
end
end
