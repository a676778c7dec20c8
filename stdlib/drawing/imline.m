classdef imline < imroi
    % Draw a line, by dragging. See imroi for its methods.
    %
    % h = imline
    % h = imline(ax)
    % h = imline(ax, [x1 y1; x2 y2])    without the mouse
    % h = imline(ax, [x1 x2], [y1 y2])
    %
    % Example:
    %     imshow pout.tif
    %     mask = createMask(imline(gca, [60 40; 180 60]));

    methods
        function h = imline(varargin)
            h@imroi(@images.roi.Line, varargin{:});
        end
    end
end
