classdef impoint < imroi
    % Draw a point, by clicking. See imroi for its methods.
    %
    % h = impoint
    % h = impoint(ax)
    % h = impoint(ax, [x y])    without the mouse
    % h = impoint(ax, x, y)
    %
    % Example:
    %     imshow pout.tif
    %     mask = createMask(impoint(gca, [60 40]));

    methods
        function h = impoint(varargin)
            h@imroi(@images.roi.Point, varargin{:});
        end
    end
end
