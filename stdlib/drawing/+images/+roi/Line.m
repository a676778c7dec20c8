classdef Line < images.roi.Polyline
    % A straight line. See drawline.
    %
    % Example:
    %     roi = images.roi.Line(gca, 'Position', [1 1; 3 2]);

    methods (Access = protected)
        function [tool, count, instead] = picking(~)
            [tool, count, instead] = deal('line', Inf, '''Position'', [x1 y1; x2 y2]');
        end
    end
end
