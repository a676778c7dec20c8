classdef Polyline < images.roi.Polygon
    % An open line of several pieces. See drawpolyline.
    %
    % Example:
    %     roi = images.roi.Polyline(gca, 'Position', [1 1; 3 1; 2 4]);

    methods (Access = protected)
        function [tool, count, instead] = picking(~)
            [tool, count, instead] = deal('polyline', Inf, '''Position'', [x y]');
        end

        function tf = is_closed(~)
            tf = false;
        end
    end
end
