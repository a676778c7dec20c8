classdef Freehand < images.roi.Polygon
    % A shape that follows the pointer. See drawfreehand.
    %
    % Example:
    %     roi = images.roi.Freehand(gca, 'Position', [1 1; 3 1; 2 4]);

    properties
        Closed = true
    end

    methods (Access = protected)
        function [tool, count, instead] = picking(~)
            [tool, count, instead] = deal('freehand', Inf, '''Position'', [x y]');
        end

        function tf = is_closed(region)
            tf = region.Closed;
        end
    end
end
