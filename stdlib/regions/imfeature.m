function stats = imfeature(L, varargin)
% Measure the regions of an array of labels; the older form of regionprops.
%
% stats = imfeature(L, properties...)
% stats = imfeature(L, properties..., n)  FilledImage, FilledArea and EulerNumber take objects as n-connected: 4 or 8
%
% Example:
%     stats = imfeature([1 1 0 2], 'Area')
conn = [];
if ~isempty(varargin) && isnumeric(varargin{end})
    [conn, varargin] = deal(varargin{end}, varargin(1:end - 1));
    if ~isequal(conn, 4) && ~isequal(conn, 8)
        error('images:imfeature:invalidN', 'n must be 4 or 8.');
    end
end
validateattributes(L, {'numeric', 'logical'}, {'2d', 'real'}, '', 'L');
stats = regionprops(double(L), varargin{:});
if isempty(conn)
    return
end
masks = regionprops(double(L), 'Image');
for k = 1:numel(stats)
    filled = imfill(masks(k).Image, 12 - conn, 'holes');
    values = struct('FilledImage', filled, 'FilledArea', nnz(filled), 'EulerNumber', bweuler(masks(k).Image, conn));
    for name = reshape(intersect(fieldnames(values), fieldnames(stats)), 1, [])
        stats(k).(name{1}) = values.(name{1});
    end
end
end
