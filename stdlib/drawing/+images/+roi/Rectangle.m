classdef Rectangle < images.roi.Region
    % A rectangle whose Position is [left top width height] before it is turned by RotationAngle. See drawrectangle.
    %
    % Example:
    %     roi = images.roi.Rectangle(gca, 'Position', [1 1 3 2]);

    properties
        Position double = []
        RotationAngle (1, 1) double = 0
    end

    methods
        function set.Position(region, position)
            validateattributes(position, {'double'}, {'real', 'finite', 'numel', 4}, '', 'Position');
            region.Position = position(:)';
        end
    end

    methods (Access = protected)
        function [tool, count, instead] = picking(~)
            [tool, count, instead] = deal('rectangle', Inf, '''Position'', [left top width height]');
        end

        function place(region, points)
            region.Position = [min(points), abs(diff(points))];
        end

        function corners = outline(region)
            corners = zeros(0, 2);
            if ~isempty(region.Position)
                corners = region.Position(1:2) + [0 0; 0 1; 1 1; 1 0] .* region.Position(3:4);
                offsets = corners - mean(corners);
                corners = corners + (turned_offsets(offsets, region.RotationAngle) - offsets);
            end
        end
    end
end
