function [J, locations] = imfill(I, varargin)
% Fill holes, or the background round given pixels.
%
% BW2 = imfill(BW, 'holes')           the background that cannot be reached from the border
% BW2 = imfill(BW, conn, 'holes')     conn is that of the background; by default, only across sides
% BW2 = imfill(BW, locations, conn)   a column of linear indices, or a row of subscripts for each pixel
% [BW2, locations] = imfill(BW)       with the mouse; imfill(BW, 0, conn) gives the connectivity
% J = imfill(I, conn)                 raises each basin of a grey image to its lowest rim
%
% Example:
%     BW2 = imfill(logical([1 1 1; 1 0 1; 1 1 1]), 'holes')
narginchk(1, 3);
validateattributes(I, {'numeric', 'logical'}, {'real'}, '', 'I');
is_word = cellfun(@is_text_scalar, varargin);
cellfun(@(word) validatestring(word, {'holes'}, '', 'The option'), varargin(is_word), 'UniformOutput', false);
varargin = varargin(~is_word);
locations = [];
fills_holes = any(is_word) || (~islogical(I) && numel(varargin) < 2);
if ~fills_holes
    if isempty(varargin) || isequal(varargin{1}, 0)
        [~, points] = pick_on_image({I}, 'points', 'imfill(BW, locations) or imfill(BW, ''holes'')');
        varargin{1} = round(fliplr(points));
    end
    locations = seed_indices(varargin{1}, size(I));
    varargin(1) = [];
end
if isempty(varargin)
    varargin = {conndef(ndims(I), 'minimal')};
end
if ~fills_holes
    seeds = false(size(I));
    seeds(locations) = true;
    J = I | imreconstruct(seeds, ~I, varargin{:});
elseif islogical(I)
    J = I | bwholes(I, varargin{:});
else
    mask = upside_down(I);
    marker = mask;
    marker(~bwperim(true(size(I)), varargin{:})) = -Inf;
    J = upside_down(imreconstruct(marker, mask, varargin{:}));
end
end

function indices = seed_indices(locations, shape)
validateattributes(locations, {'numeric'}, {'2d', 'integer', 'positive'}, '', 'The locations');
if size(locations, 2) == 1 || isempty(locations)
    [locations, shape] = deal(locations(:), prod(shape));
elseif size(locations, 2) ~= numel(shape)
    error('images:imfill:badLocationSize', 'The locations must have 1 or %d columns, not %d.', numel(shape), size(locations, 2));
end
is_inside = all(locations <= shape, 2);
if ~all(is_inside)
    warning('images:imfill:outOfRange', 'The locations outside the image are left out.');
end
indices = (double(locations(is_inside, :)) - 1) * cumprod([1, shape(1:end - 1)])' + 1;
end
