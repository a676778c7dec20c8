classdef imref2d
    % Where the pixels of an image lie in the world.
    %
    % R = imref2d(sides)                    with pixel centres at whole numbers
    % R = imref2d(sides, width, height)     with pixels of this size
    % R = imref2d(sides, xlimits, ylimits)  with the image's outer edges here
    %
    % [x, y] = intrinsicToWorld(R, column, row)
    % [column, row] = worldToIntrinsic(R, x, y)
    % [row, column] = worldToSubscript(R, x, y)    rounded, or NaN outside
    % tf = contains(R, x, y)
    % tf = sizesMatch(R, A)
    %
    % Example:
    %     R = imref2d([4 10], [100 120], [0 2]);
    %     [x, y] = intrinsicToWorld(R, 1, 1)
    properties
        XWorldLimits = [0.5 2.5]
        YWorldLimits = [0.5 2.5]
        ImageSize = [2 2]
    end

    properties (Dependent, SetAccess = private)
        PixelExtentInWorldX
        PixelExtentInWorldY
        ImageExtentInWorldX
        ImageExtentInWorldY
        XIntrinsicLimits
        YIntrinsicLimits
    end

    methods
        function R = imref2d(sides, varargin)
            if nargin > 0
                R.ImageSize = sides;
                [R.XWorldLimits, R.YWorldLimits] = world_limits(R.ImageSize([2 1]), varargin);
            end
        end

        function R = set.ImageSize(R, sides)
            count = 2 + isa(R, 'imref3d');
            validateattributes(sides, {'numeric'}, {'vector', 'integer', 'positive'}, '', 'The image size');
            if numel(sides) < count
                error('images:spatialref:invalidImageSize', 'The image size must have at least %d elements.', count);
            end
            R.ImageSize = double(reshape(sides(1:count), 1, []));
        end

        function R = set.XWorldLimits(R, limits)
            R.XWorldLimits = rising_limits(limits);
        end

        function R = set.YWorldLimits(R, limits)
            R.YWorldLimits = rising_limits(limits);
        end

        function extent = get.PixelExtentInWorldX(R)
            extent = diff(R.XWorldLimits) / R.ImageSize(2);
        end

        function extent = get.PixelExtentInWorldY(R)
            extent = diff(R.YWorldLimits) / R.ImageSize(1);
        end

        function extent = get.ImageExtentInWorldX(R)
            extent = diff(R.XWorldLimits);
        end

        function extent = get.ImageExtentInWorldY(R)
            extent = diff(R.YWorldLimits);
        end

        function limits = get.XIntrinsicLimits(R)
            limits = [0 R.ImageSize(2)] + 0.5;
        end

        function limits = get.YIntrinsicLimits(R)
            limits = [0 R.ImageSize(1)] + 0.5;
        end

        function varargout = intrinsicToWorld(R, varargin)
            varargout = along_axes(R, varargin, @(p, limits, count) limits(1) + (p - 0.5) * (diff(limits) / count));
        end

        function varargout = worldToIntrinsic(R, varargin)
            varargout = along_axes(R, varargin, @(x, limits, count) 0.5 + (x - limits(1)) / (diff(limits) / count));
        end

        function varargout = worldToSubscript(R, varargin)
            varargout = along_axes(R, varargin, @(x, limits, count) min(floor((x - limits(1)) / (diff(limits) / count)) + 1, count));
            is_outside = ~contains(R, varargin{:});
            for k = 1:numel(varargout)
                varargout{k}(is_outside) = NaN;
            end
            varargout(1:2) = varargout([2 1]);
        end

        function tf = contains(R, varargin)
            within = along_axes(R, varargin, @(x, limits, ~) x >= limits(1) & x <= limits(2));
            tf = within{1} & within{2} & within{end};
        end

        function tf = sizesMatch(R, A)
            tf = isequal(size(A, 1:numel(R.ImageSize)), R.ImageSize);
        end
    end
end

function results = along_axes(R, coordinates, convert)
[limits, counts] = reference_axes(R);
if numel(coordinates) ~= numel(counts) || ~all(cellfun(@(C) isnumeric(C) && isequal(size(C), size(coordinates{1})), coordinates))
    error('images:spatialref:invalidPoints', 'The points must be %d numeric arrays of one size.', numel(counts));
end
results = arrayfun(@(k) convert(as_float(coordinates{k}), limits(k, :), counts(k)), 1:numel(counts), 'UniformOutput', false);
end
