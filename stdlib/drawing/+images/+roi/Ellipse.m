classdef Ellipse < images.roi.Region
    % An ellipse with a Center, two SemiAxes and a RotationAngle in degrees. See drawellipse.
    %
    % Example:
    %     roi = images.roi.Ellipse(gca, 'Center', [3 3], 'SemiAxes', [2 1]);

    properties
        Center double = []
        SemiAxes double = []
        RotationAngle (1, 1) double = 0
    end

    methods
        function set.Center(region, center)
            validateattributes(center, {'double'}, {'real', 'finite', 'numel', 2}, '', 'Center');
            region.Center = center(:)';
        end

        function set.SemiAxes(region, lengths)
            validateattributes(lengths, {'double'}, {'nonnegative', 'finite', 'numel', 2}, '', 'SemiAxes');
            region.SemiAxes = lengths(:)';
        end
    end

    methods (Access = protected)
        function [tool, count, instead] = picking(~)
            [tool, count, instead] = deal('rectangle', Inf, '''Center'', [x y], ''SemiAxes'', [a b]');
        end

        function place(region, points)
            set(region, 'Center', mean(points), 'SemiAxes', abs(diff(points)) / 2);
        end

        function corners = outline(region)
            corners = zeros(0, 2);
            if ~isempty(region.Center) && ~isempty(region.SemiAxes)
                around = (0:359)';
                offsets = [cosd(around), sind(around)] .* region.SemiAxes;
                corners = region.Center + turned_offsets(offsets, region.RotationAngle);
            end
        end
    end
end
