function sheet = imtile(images, varargin)
% Join several images into one, row by row.
%
% J = imtile(I)                  the frames of an M-by-N-by-K, M-by-N-by-1-by-K or M-by-N-by-3-by-K array
% J = imtile(images)             a cell array of images or of file names, or a datastore
% J = imtile(X, map)
% J = imtile(..., name, value)   'GridSize' ([rows columns], of which one may be NaN), 'Frames', 'BorderSize',
%                                'BackgroundColor', 'ThumbnailSize'
%
% Example:
%     imshow(imtile({'cameraman.tif', 'rice.png'}, 'BorderSize', 4))
[map, options] = optional_then_named(varargin, [], 'GridSize', [], 'Frames', [], 'BorderSize', 0, 'BackgroundColor', [], 'ThumbnailSize', []);
validateattributes(options.BorderSize, {'numeric'}, {'integer', 'nonnegative'}, '', 'BorderSize');
[options.Size, options.Indices, options.Interpolation] = deal(options.GridSize, options.Frames, 'bicubic');
if ~iscell(images) && ndims(images) == 3
    images = permute(images, [1 2 4 3]);
end
sheet = tiled_frames(images, map, options);
end
