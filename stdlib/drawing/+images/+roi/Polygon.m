classdef Polygon < images.roi.Region
    % A closed shape whose Position has a row [x y] for each corner. See drawpolygon.
    %
    % Example:
    %     roi = images.roi.Polygon(gca, 'Position', [1 1; 3 1; 2 4]);

    properties
        Position (:, 2) double = zeros(0, 2)
    end

    methods (Access = protected)
        function [tool, count, instead] = picking(~)
            [tool, count, instead] = deal('polygon', Inf, '''Position'', [x y]');
        end

        function place(region, points)
            region.Position = points;
        end

        function corners = outline(region)
            corners = region.Position;
        end
    end
end
