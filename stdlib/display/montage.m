function out = montage(images, varargin)
% Show several images side by side.
%
% montage(I)                 the frames of an M-by-N-by-K, M-by-N-by-1-by-K or M-by-N-by-3-by-K array
% montage(images)            a cell array of images or of file names, or a datastore
% montage(X, map)
% montage(..., name, value)  'Size' ([rows columns], of which one may be NaN), 'Indices', 'DisplayRange',
%                            'BorderSize', 'BackgroundColor', 'ThumbnailSize', 'Interpolation', 'Parent'
% h = montage(...)
%
% Example:
%     montage({eye(16), rand(16), magic(16) / 256}, 'Size', [1 3], 'BorderSize', 1)
map = [];
if ~isempty(varargin) && isnumeric(varargin{1})
    [map, varargin] = deal(varargin{1}, varargin(2:end));
end
options = read_options(varargin{:});
sheet = tiled_frames(images, map, options);
settings = [fieldnames(options), struct2cell(options)]';
settings = settings(:, ismember(settings(1, :), {'DisplayRange', 'Parent'}));
h = imshow(sheet, settings{:});
if nargout > 0
    out = h;
end
end

function options = read_options(options)
arguments
    options.Size double = [NaN NaN]
    options.Indices = []
    options.BorderSize double {mustBeNonnegative, mustBeInteger} = 0
    options.BackgroundColor = []
    options.ThumbnailSize double = []
    options.Interpolation = 'bicubic'
    options.DisplayRange
    options.Parent
end
end
