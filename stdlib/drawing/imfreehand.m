classdef imfreehand < imroi
    % Draw a region, by dragging around it. See imroi for its methods.
    %
    % h = imfreehand
    % h = imfreehand(ax)
    % h = imfreehand(ax, [x y])    without the mouse
    %
    % Example:
    %     imshow pout.tif
    %     mask = createMask(imfreehand(gca, [60 40; 180 60; 120 160]));

    methods
        function h = imfreehand(varargin)
            h@imroi(@images.roi.Freehand, varargin{:});
        end
    end
end
