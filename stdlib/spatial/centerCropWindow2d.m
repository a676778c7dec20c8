function window = centerCropWindow2d(sides, wanted)
% The window of a given size in the middle of an image, for imcrop.
%
% window = centerCropWindow2d(size(I), [rows columns])
%
% Example:
%     J = imcrop(magic(6), centerCropWindow2d([6 6], [2 4]))
for given = {sides, wanted}
    validateattributes(given{1}, {'numeric'}, {'vector', 'integer', 'positive'}, '', 'Each size');
    validateattributes(numel(given{1}), {'numeric'}, {'>=', 2, '<=', 3}, '', 'The length of each size');
end
[sides, wanted] = deal(double([sides(1), sides(2)]), double([wanted(1), wanted(2)]));
if any(wanted > sides)
    error('images:cropwindow:targetSizeTooLarge', 'A window of size %s does not fit in %s.', mat2str(wanted), mat2str(sides));
end
before = ceil((sides - wanted) / 2);
window = images.spatialref.Rectangle(before(2) + [1, wanted(2)], before(1) + [1, wanted(1)]);
end
