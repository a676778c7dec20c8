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

    properties (Dependent)
        Vertices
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

        function corners = get.Vertices(region)
            corners = outline(region);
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
                [around, angle] = deal((0:359)', region.RotationAngle);
                turn = [cosd(angle), -sind(angle); sind(angle), cosd(angle)];
                corners = region.Center + ([cosd(around), sind(around)] .* region.SemiAxes) * turn;
            end
        end
    end
end
