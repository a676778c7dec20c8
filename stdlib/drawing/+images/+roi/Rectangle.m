classdef Rectangle < images.roi.Region
    % A rectangle whose Position is [left top width height]. See drawrectangle.
    %
    % Example:
    %     roi = images.roi.Rectangle(gca, 'Position', [1 1 3 2]);

    properties
        Position double = []
        % The viewer does not offer to turn a finished region.
        Rotatable = false
    end

    properties (Dependent)
        Vertices
    end

    methods
        function set.Position(region, position)
            validateattributes(position, {'double'}, {'real', 'finite', 'numel', 4}, '', 'Position');
            region.Position = position(:)';
        end

        function corners = get.Vertices(region)
            corners = outline(region);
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
            end
        end
    end
end
