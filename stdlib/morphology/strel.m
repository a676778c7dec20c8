classdef strel < matte.internal.StructuringElement
    % A structuring element: the neighbourhood that imdilate, imerode and their kin slide over an image.
    %
    % SE = strel(nhood)                   the ones of an array; the origin is its middle
    % SE = strel('arbitrary', nhood, heights)
    % SE = strel('square', width)         also 'cube'
    % SE = strel('rectangle', [m n])      also 'cuboid', with [m n p]
    % SE = strel('diamond', radius)       also 'sphere', and 'octagon' with a multiple of 3
    % SE = strel('disk', radius, n)       a sum of n = 4 (the default), 6 or 8 lines; n = 0 is exact
    % SE = strel('line', length, degrees) anticlockwise from the horizontal
    % SE = strel('pair', [down right])
    % SE = strel('periodicline', p, [down right])     2p + 1 members, this step apart
    % SE = strel('ball', radius, height, n)           as in offsetstrel
    %
    % SE.Neighborhood holds the members. See also decompose, getnhood, getheight, getneighbors,
    % getsequence, isflat, reflect and translate.
    %
    % Example:
    %     SE = strel('disk', 4);
    %     members = SE.Neighborhood
    properties (Dependent)
        Neighborhood
        Dimensionality
    end

    methods
        function se = strel(shape, varargin)
            if nargin == 0
                return
            elseif ~is_text_scalar(shape)
                [shape, varargin] = deal('arbitrary', [{shape}, varargin]);
            end
            shapes = {'arbitrary', 'ball', 'cube', 'cuboid', 'diamond', 'disk', 'line', 'octagon', 'pair', ...
                'periodicline', 'rectangle', 'sphere', 'square'};
            least = [1 2 1 1 1 1 2 1 1 2 1 1 1];
            most = [2 3 1 1 1 2 2 1 1 2 1 1 1];
            shape = validatestring(shape, shapes, '', 'The shape');
            kind = strcmp(shape, shapes);
            if numel(varargin) < least(kind)
                error('images:strel:tooFewInputs', 'The shape ''%s'' needs %d more input(s).', shape, least(kind) - numel(varargin));
            elseif numel(varargin) > most(kind)
                error('images:strel:tooManyInputs', 'The shape ''%s'' takes at most %d input(s).', shape, most(kind));
            end
            switch shape
                case 'arbitrary'
                    [se.Members, se.Heights] = arbitrary(varargin{:});
                case 'ball'
                    se = ball(se, varargin{:});
                case 'disk'
                    [se.Members, se.Parts] = disk(varargin{:});
                case 'diamond'
                    [se.Members, se.Parts] = diamond(whole_numbers(varargin{1}, 1, 'The radius'));
                case 'octagon'
                    [se.Members, se.Parts] = octagon(whole_numbers(varargin{1}, 1, 'The radius'));
                otherwise
                    se.Members = plain_shape(shape, varargin{:});
            end
        end

        function nhood = get.Neighborhood(se)
            nhood = se.Members;
        end

        function count = get.Dimensionality(se)
            count = ndims(se.Members);
        end
    end
end

function members = plain_shape(shape, first, second)
switch shape
    case 'square'
        members = true(whole_numbers(first, 1, 'The width'));
    case 'cube'
        members = true(whole_numbers(first, 1, 'The width') * [1 1 1]);
    case 'rectangle'
        members = true(whole_numbers(first, 2, 'The size'));
    case 'cuboid'
        members = true(whole_numbers(first, 3, 'The size'));
    case 'sphere'
        radius = whole_numbers(first, 1, 'The radius');
        squares = (-radius:radius).^2;
        members = squares + squares' + reshape(squares, 1, 1, []) <= radius^2;
    case 'pair'
        validateattributes(first, {'numeric'}, {'integer', 'numel', 2}, '', 'The offset');
        members = offset_members([0 0; double(first(:)')]);
    case 'periodicline'
        count = whole_numbers(first, 1, 'p');
        validateattributes(second, {'numeric'}, {'integer', 'numel', 2}, '', 'The step');
        members = offset_members((-count:count)' * double(second(:)'));
    case 'line'
        validateattributes(first, {'numeric'}, {'scalar', 'real', 'finite', 'nonnegative'}, '', 'The length');
        validateattributes(second, {'numeric'}, {'scalar', 'real', 'finite'}, '', 'The angle');
        angle = mod(double(second), 180) * pi / 180;
        members = false(0, 0);
        if first >= 1
            members = offset_members(line_offsets(round((double(first) - 1) / 2 * [-sin(angle), cos(angle)])));
        end
end
end

function [members, heights] = arbitrary(nhood, heights)
if ~(isnumeric(nhood) || islogical(nhood)) || any(nhood(:) ~= 0 & nhood(:) ~= 1)
    error('images:strel:invalidNhood', 'The neighbourhood must be an array of zeros and ones.');
end
members = full(nhood ~= 0);
if nargin < 2
    heights = [];
else
    validateattributes(heights, {'numeric'}, {'real', 'nonnan', 'size', size(nhood)}, '', 'The heights');
    heights = double(heights);
end
end

function [members, parts] = disk(radius, count)
radius = whole_numbers(radius, 1, 'The radius');
if nargin < 2
    count = 4;
elseif ~ismember(whole_numbers(count, 1, 'n'), [0 4 6 8])
    error('images:strel:invalidN', 'n must be 0, 4, 6 or 8, not %d.', count);
end
if count == 0 || radius < 3
    members = (-radius:radius).^2 + (-radius:radius)'.^2 <= radius^2;
    parts = cell(0, 2);
    return
end
parts = disk_lines(radius, double(count));
members = true;
for k = 1:size(parts, 1)
    members = imdilate(members, parts{k, 1}, 'full');
end
end

function [members, parts] = diamond(radius)
members = abs(-radius:radius) + abs(-radius:radius)' <= radius;
parts = cell(0, 2);
if radius > 2
    % Four points at a diamond's own radius double it.
    parts{1, 1} = logical([0 1 0; 1 1 1; 0 1 0]);
    reached = 1;
    while reached < radius
        step = min(reached, radius - reached);
        parts{end + 1, 1} = offset_members(step * [-1 0; 1 0; 0 -1; 0 1]);
        reached = reached + step;
    end
end
end

function [members, parts] = octagon(radius)
if mod(radius, 3) ~= 0
    error('images:strel:notMultipleOf3', 'The radius of an octagon must be a multiple of 3, not %d.', radius);
end
members = abs(-radius:radius) + abs(-radius:radius)' <= 4 * radius / 3;
parts = repmat({true(3, 1), []; true(1, 3), []; eye(3) > 0, []; flip(eye(3)) > 0, []}, radius / 3, 1);
end

function numbers = whole_numbers(numbers, count, name)
if ~(isnumeric(numbers) && isreal(numbers) && numel(numbers) == count && all(mod(numbers(:), 1) == 0 & numbers(:) >= 0))
    validateattributes(numbers, {'numeric'}, {'real', 'numel', count, 'finite', 'integer', 'nonnegative'}, '', name);
end
numbers = double(numbers(:)');
end
