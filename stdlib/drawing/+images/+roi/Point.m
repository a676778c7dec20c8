classdef Point < images.roi.Polyline
    % One point. See drawpoint.
    %
    % Example:
    %     roi = images.roi.Point(gca, 'Position', [1 2]);

    methods (Access = protected)
        function [tool, count, instead] = picking(~)
            [tool, count, instead] = deal('points', 1, '''Position'', [x y]');
        end
    end
end
