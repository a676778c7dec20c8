classdef imref3d < imref2d
    % Where the voxels of a volume lie in the world.
    %
    % R = imref3d(sides)                              with voxel centres at whole numbers
    % R = imref3d(sides, width, height, depth)        with voxels of this size
    % R = imref3d(sides, xlimits, ylimits, zlimits)   with the volume's outer faces here
    %
    % Its methods are those of imref2d, with a third coordinate.
    %
    % Example:
    %     R = imref3d([128 128 27], 2, 2, 4);
    %     limits = R.ZWorldLimits
    properties
        ZWorldLimits = [0.5 2.5]
    end

    properties (Dependent, SetAccess = private)
        PixelExtentInWorldZ
        ImageExtentInWorldZ
        ZIntrinsicLimits
    end

    methods
        function R = imref3d(sides, varargin)
            if nargin == 0
                sides = [2 2 2];
            end
            R.ImageSize = sides;
            [R.XWorldLimits, R.YWorldLimits, R.ZWorldLimits] = world_limits(R.ImageSize([2 1 3]), varargin);
        end

        function R = set.ZWorldLimits(R, limits)
            R.ZWorldLimits = rising_limits(limits);
        end

        function extent = get.PixelExtentInWorldZ(R)
            extent = diff(R.ZWorldLimits) / R.ImageSize(3);
        end

        function extent = get.ImageExtentInWorldZ(R)
            extent = diff(R.ZWorldLimits);
        end

        function limits = get.ZIntrinsicLimits(R)
            limits = [0 R.ImageSize(3)] + 0.5;
        end
    end
end
