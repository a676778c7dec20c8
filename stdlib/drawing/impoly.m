classdef impoly < imroi
    % Draw a polygon, by clicking its corners. See imroi for its methods.
    %
    % h = impoly
    % h = impoly(ax)
    % h = impoly(ax, [x y])    without the mouse
    %
    % Example:
    %     imshow pout.tif
    %     mask = createMask(impoly(gca, [60 40; 180 60; 120 160]));

    methods
        function h = impoly(varargin)
            h@imroi(@images.roi.Polygon, varargin{:});
        end
    end
end
