classdef imrect < imroi
    % Draw a rectangle, by dragging. See imroi for its methods.
    %
    % h = imrect
    % h = imrect(ax)
    % h = imrect(ax, [left top width height])    without the mouse
    %
    % Example:
    %     imshow pout.tif
    %     mask = createMask(imrect(gca, [80 50 80 100]));

    methods
        function h = imrect(varargin)
            h@imroi(@images.roi.Rectangle, varargin{:});
        end
    end
end
