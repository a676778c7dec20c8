classdef Circle < images.roi.Ellipse
    % A circle with a Center and a Radius. See drawcircle.
    %
    % Example:
    %     roi = images.roi.Circle(gca, 'Center', [3 3], 'Radius', 2);

    properties (Dependent)
        Radius
    end

    methods
        function set.Radius(region, radius)
            region.SemiAxes = [radius radius];
        end

        function radius = get.Radius(region)
            radius = max(region.SemiAxes);
        end
    end

    methods (Access = protected)
        function [tool, count, instead] = picking(~)
            [tool, count, instead] = deal('line', Inf, '''Center'', [x y], ''Radius'', r');
        end

        function place(region, points)
            set(region, 'Center', points(1, :), 'Radius', norm(diff(points)));
        end
    end
end
